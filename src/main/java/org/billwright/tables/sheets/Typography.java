package org.billwright.tables.sheets;

import static org.billwright.tables.sheets.MisreadCellException.quote;

import java.lang.Character.UnicodeScript;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/**
 * Deals with what autocorrect, or pasting from a PDF or a web page, leaves in a cell: characters that look right and
 * equal nothing in an X12 file.
 */
public final class Typography {
    private static final int FULL_WIDTH_OFFSET = '\uff21' - 'A';
    private static final Pattern OPENING_QUOTES = Pattern.compile("(^|[,;|\n]) *=?[\"'][\"' ]*+");
    private static final Pattern CLOSING_QUOTES = Pattern.compile("(?<![\"' ])[\"' ]++(?=[,;|\n]|$)");
    private static final Pattern QUOTED_PATTERN = Pattern.compile("'(?!\\w+$).*|\".*\"", Pattern.DOTALL);

    private Typography() {}

    /** The text with a keyboard's hyphens, quotation marks, spaces, letters and digits, and nothing invisible. */
    public static String plain(String text) {
        if (isAscii(text)) {
            return text;
        }
        StringBuilder plain = new StringBuilder(text.length());
        text.codePoints().forEach(c -> plain.append(plain(c)));
        return plain.toString();
    }

    /** For a name, a number or a date, or a list of them: plain, and without quotation marks around any item. */
    public static Cell cleanValue(Cell cell) {
        if (!(cell instanceof Cell.Text)) {
            return cell;
        }
        String text = withoutQuotes(plain(cell.text()));
        refuseAny(text, Typography::looksLatin, "which only looks like a Latin letter");
        return text.equals(cell.text()) ? cell : Cell.of(text);
    }

    /** For what is compared with an X12 element. */
    public static Cell cleanCode(Cell cell) {
        Cell clean = cleanValue(cell);
        refuseAny(clean.text(), Typography::isOutsideX12, "which no X12 code has");
        CodeCells.refuseConverted(clean);
        return clean;
    }

    /** Changes nothing, since a pattern may be meant to look for these very characters. */
    public static Cell checkPattern(Cell cell) {
        String text = cell.text();
        OptionalInt odd = text.codePoints().filter(Typography::isOutsideX12).findFirst();
        if (odd.isPresent()) {
            throw new MisreadCellException(
                    "%s has %s, as autocorrect or pasting leaves it. %s If that very character is meant, write \\x{%04X}."
                            .formatted(quote(text), describe(odd.getAsInt()), remedy(odd.getAsInt()), odd.getAsInt()));
        }
        if (QUOTED_PATTERN.matcher(text).matches()) {
            throw new MisreadCellException(
                    "The pattern starts with the mark %c, so a value would have to. Take the quotation marks off %s, or write [%1$c] if the mark is meant."
                            .formatted(text.charAt(0), quote(text)));
        }
        return cell;
    }

    private static String plain(int c) {
        if (c >= '\uff01' && c <= '\uff5e') {
            return Character.toString(c - FULL_WIDTH_OFFSET);
        }
        return switch (c) {
            case '\u2212' -> "-";
            case '\u2018', '\u2019', '\u201a', '\u2032', '\u00b4', '\u02bc' -> "'";
            case '\u201c', '\u201d', '\u201e', '\u2033', '\u00ab', '\u00bb' -> "\"";
            case '\u2026' -> "...";
            case '\u2217' -> "*";
            default ->
                switch (Character.getType(c)) {
                    case Character.DASH_PUNCTUATION -> "-";
                    case Character.SPACE_SEPARATOR -> " ";
                    case Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> "\n";
                    case Character.FORMAT -> "";
                    default -> Character.toString(c);
                };
        };
    }

    /** A closing mark goes only where there is an opening one, so that JONES' keeps its own. */
    private static String withoutQuotes(String text) {
        if (text.indexOf('"') < 0 && text.indexOf('\'') < 0) {
            return text;
        }
        String opened = OPENING_QUOTES.matcher(text.strip()).replaceAll("$1");
        return opened.equals(text.strip())
                ? text
                : CLOSING_QUOTES.matcher(opened).replaceAll("");
    }

    private static void refuseAny(String text, IntPredicate wrong, String why) {
        if (!isAscii(text)) {
            text.codePoints().filter(wrong).findFirst().ifPresent(c -> {
                throw new MisreadCellException("%s has %s, %s. Type the value again, and do not paste it."
                        .formatted(quote(text), describe(c), why));
            });
        }
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7f) {
                return false;
            }
        }
        return true;
    }

    private static boolean looksLatin(int c) {
        UnicodeScript script = UnicodeScript.of(c);
        return script == UnicodeScript.CYRILLIC || script == UnicodeScript.GREEK;
    }

    /** Names in X12 files do have accented letters. They have no ligatures or full-width forms, which come later. */
    private static boolean isOutsideX12(int c) {
        return c > 0x7f && !(c <= '\u024f' && Character.isLetter(c));
    }

    private static String describe(int c) {
        String name = Objects.toString(Character.getName(c), "unassigned").toLowerCase(Locale.ROOT);
        return "the character U+%04X (%s)".formatted(c, name);
    }

    private static String remedy(int c) {
        String plain = plain(c);
        if (plain.isEmpty()) {
            return "It is invisible, so type the pattern again.";
        }
        return isAscii(plain) ? "Type " + quote(plain) + " in its place." : "Type the pattern again.";
    }
}
