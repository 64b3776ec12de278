package org.billwright.x12;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** What a file holds, in file order. Every start has its end, even where the file lacks the trailer. */
public sealed interface X12Event
        permits TransactionSet,
                X12Event.InterchangeStart,
                X12Event.InterchangeEnd,
                X12Event.GroupStart,
                X12Event.GroupEnd,
                X12Event.InterchangeRejected,
                X12Event.Notice {
    record InterchangeStart(Interchange interchange) implements X12Event {}

    record InterchangeEnd(Interchange interchange) implements X12Event {}

    record GroupStart(FunctionalGroup group) implements X12Event {}

    /** The end of a group, with the number of transactions that GE01 declares if that can be read. */
    record GroupEnd(FunctionalGroup group, @Nullable Long declared) implements X12Event {}

    /**
     * A TA1 that rejects an earlier interchange, which went the other way.
     *
     * @param within the interchange that the TA1 came in
     * @param control TA101: the ISA13 of the rejected one
     * @param stamp TA102 and TA103: its date and time; null if they are none
     * @param code TA105: the reason
     */
    record InterchangeRejected(
            Interchange within, String control, @Nullable LocalDateTime stamp, String code) implements X12Event {}

    /** A fault or a repair of the file or of an envelope. Each arrives once. */
    record Notice(SyntaxFault fault) implements X12Event {}
}
