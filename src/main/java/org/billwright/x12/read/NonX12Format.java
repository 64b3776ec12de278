package org.billwright.x12.read;

import java.util.List;
import org.billwright.x12.X12Characters;
import org.jspecify.annotations.Nullable;

/** What people hand in by mistake, known by how it begins. */
enum NonX12Format {
    PDF("a PDF document", "Ask the sender for the EDI file itself, not a printout of it.", "%PDF-"),
    ZIP(
            "a spreadsheet, an Office document or a ZIP archive",
            "If it is an archive, unpack it and use the files inside; otherwise ask the sender for the EDI file.",
            "PK\u0003\u0004",
            "PK\u0005\u0006"),
    OFFICE(
            "an Excel spreadsheet or another Office document",
            "Ask the sender for the EDI file itself.",
            "\u00d0\u00cf\u0011\u00e0"),
    GZIP("compressed with gzip", "Unpack it first.", "\u001f\u008b"),
    IMAGE("a picture", "Ask the sender for the EDI file itself.", "\u0089PNG", "\u00ff\u00d8\u00ff", "GIF8"),
    /** After the armoured form come the first bytes of a binary session-key packet (RFC 4880, 4.2). */
    PGP(
            "PGP-encrypted",
            "Decrypt it first, and use the file that comes out.",
            "-----BEGIN PGP MESSAGE",
            "\u0084",
            "\u0085",
            "\u008c",
            "\u00c1",
            "\u00c3\r",
            "\u00c3.",
            "\u00a8\u0003PGP"),
    EDIFACT("EDIFACT, another EDI standard", "Ask the sender for ANSI X12 004010.", "UNA", "UNB+");

    private final String description;
    private final String remedy;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> signatures;

    NonX12Format(String description, String remedy, String... signatures) {
        this.description = description;
        this.remedy = remedy;
        this.signatures = List.of(signatures);
    }

    /** Whether X12 may not be looked for inside: what a container shows of it would be only a part. */
    boolean isContainer() {
        return this != PGP && this != EDIFACT;
    }

    static @Nullable NonX12Format of(String start) {
        for (NonX12Format format : values()) {
            if (format.signatures.stream().anyMatch(start::startsWith)) {
                return format;
            }
        }
        return null;
    }

    String message() {
        return "The file is " + description + ", not X12. " + remedy;
    }

    /** Says what a file is in which neither an ISA nor an ST was found. */
    static String explain(String text) {
        String content = text.replace("\ufeff", "").replace("\0", "").strip();
        NonX12Format format = of(content);
        if (format != null) {
            return format.message();
        }
        if (content.isEmpty()) {
            return "The file is empty. The transfer may have failed: ask the sender to send it again.";
        }
        return content.startsWith("ISA")
                ? FormatRepair.DAMAGED_HEADER.at(1, content).message()
                : "The file is not X12: it has no ISA or ST segment, and begins " + X12Characters.quoted(content)
                        + ". Check that it is the EDI file itself, not a report or an export of it.";
    }
}
