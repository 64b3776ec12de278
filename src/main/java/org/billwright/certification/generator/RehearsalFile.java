package org.billwright.certification.generator;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.io.FileSystem;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Kind;
import org.billwright.facts.Role;
import org.billwright.tables.RowRef;
import org.jspecify.annotations.Nullable;

/**
 * One interchange of a scenario.
 *
 * @param name sorts in sending order
 * @param frames the ids of those that it is sent for or, as a 997, acknowledges
 * @param sentAt its ISA date and time
 * @param fault the acceptance check that it fails on purpose
 */
public record RehearsalFile(
        String name,
        List<String> frames,
        Role sender,
        Kind kind,
        LocalDateTime sentAt,
        @Nullable String fault,
        String text) {

    private static final Pattern ID = Pattern.compile("\\w([\\w. -]{0,60}\\w)?");
    private static final Pattern GENERATED = Pattern.compile("\\d{2,}-.+-(utility|supplier)-\\d{3}-[a-z-]+\\.x12");

    /** The id itself, unless it would lead out of its folder or is no name on some system. */
    static String safeId(String id, RowRef row) {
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
