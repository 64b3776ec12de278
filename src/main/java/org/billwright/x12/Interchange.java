package org.billwright.x12;

import java.time.LocalDateTime;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The outer envelope, ISA to IEA.
 *
 * @param ordinal counts the file's interchanges from 1
 * @param sentAt ISA09 and ISA10, in the sender's time; null when they are no date and time
 * @param digest the same for the same segments, whatever their delimiters, line ends and charset
 * @param faults those of its trailer too, although that has yet to be reached
 */
public record Interchange(
        int ordinal,
        InterchangeAddress sender,
        InterchangeAddress receiver,
        @Nullable LocalDateTime sentAt,
        String version,
        String control,
        boolean acknowledgmentRequested,
        boolean test,
        Delimiters delimiters,
        String digest,
        List<SyntaxFault> faults) {
    public Interchange {
        faults = List.copyOf(faults);
    }

    public boolean sound() {
        return SyntaxFault.firstError(faults) == null;
    }

    /** ISA13 as a number; 0 if it is none. */
    public long number() {
        String digits = control.strip();
        return digits.length() <= 9 && StringUtils.isNumeric(digits) ? Long.parseLong(digits) : 0;
    }
}
