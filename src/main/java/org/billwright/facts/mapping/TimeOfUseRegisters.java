package org.billwright.facts.mapping;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The time-of-use codes of MEA07, ranked by how much of the meter's usage each covers. */
final class TimeOfUseRegisters {
    static final int TOTAL = 2;

    private TimeOfUseRegisters() {}

    /** 51 is the total; 57, 58, 88 and 92 are those of a season or a tension; any other is a part of one. */
    static int rank(@Nullable String register) {
        return switch (Objects.toString(register, "51")) {
            case "51" -> TOTAL;
            case "57", "58", "88", "92" -> 1;
            default -> 0;
        };
    }
}
