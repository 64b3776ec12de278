package org.billwright.certification.generator;

import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.io.FileSystem;
import org.billwright.facts.BillwrightException;
import org.billwright.tables.RowRef;

/** The names of a rehearsal's folders and files, which hold ids from tables that staff edit. */
final class RehearsalFileNames {
    private static final Pattern ID = Pattern.compile("\\w([\\w. -]{0,60}\\w)?");
    private static final Pattern GENERATED = Pattern.compile("\\d{2,}-.+-(utility|supplier)-\\d{3}-[a-z-]+\\.x12");

    private RehearsalFileNames() {}

    /** The id itself, unless it would lead out of its folder or is no name on some system. */
    static String safe(String id, RowRef row) {
        if (!ID.matcher(id).matches()) {
            throw BillwrightException.invalid(
                    "The id \"" + id + "\" (" + row + ") cannot be part of a file's name. Use letters and"
                            + " digits, with dots or hyphens between them.");
        }
        if (FileSystem.getCurrent().isReservedFileName(id.toUpperCase(Locale.ROOT))) {
            throw BillwrightException.invalid("The id \"" + id + "\" (" + row
                    + ") is the name of a device on this system, so no" + " folder can have it. Choose another id.");
        }
        return id;
    }

    /** Whether a rehearsal could have given a file this name. */
    static boolean isGenerated(String name) {
        return GENERATED.matcher(name).matches();
    }
}
