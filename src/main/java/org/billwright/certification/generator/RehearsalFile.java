package org.billwright.certification.generator;

import java.time.LocalDateTime;
import java.util.List;
import org.billwright.facts.Kind;
import org.billwright.facts.Role;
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
        String text) {}
