package org.billwright.x12.read;

import java.util.Locale;
import org.billwright.x12.SyntaxFault;
import org.billwright.x12.SyntaxFaultKind;
import org.billwright.x12.X12Characters;

/** What the scanner skips or repairs, in the words that report it. */
enum FormatRepair {
    LEADING_TEXT("Text before the X12, such as a mail or mailbox header, was skipped at line %d: %s."),
    TRAILING_TEXT("Text outside any interchange was skipped at line %d: %s. Check that it holds no data."),
    PADDING("NUL, Ctrl-Z or byte-order characters outside the segments were skipped, first at line %d."),
    BLANKS("Blanks between segments were skipped, first at line %d. Some EDI systems refuse them."),
    WRAPPED("Line breaks inside segments were removed, first at line %d. Some EDI systems refuse a wrapped file."),
    UNTERMINATED("The segment that ends at line %d has no terminator. It was read as it stands."),
    DAMAGED_HEADER("The ISA segment at line %d is cut off or damaged, so that its delimiters cannot be told: %s."
            + " Ask the sender to send the interchange again.");

    private final String template;

    FormatRepair(String template) {
        this.template = template;
    }

    SyntaxFault at(long line, CharSequence text) {
        String message = String.format(Locale.ROOT, template, line, X12Characters.quoted(text));
        return this == DAMAGED_HEADER
                ? SyntaxFault.error(SyntaxFaultKind.STRAY_DATA, message)
                : SyntaxFault.warning(SyntaxFaultKind.REPAIRED, message);
    }
}
