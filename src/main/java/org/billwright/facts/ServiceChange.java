package org.billwright.facts;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What an 814 does to a supplier's service, and from when. A reinstatement that only undoes a drop has no date. */
public record ServiceChange(
        Action action, @Nullable LocalDate from, @Nullable Commodity commodity, Terms terms) {
    public enum Action implements Labelled {
        START,
        /** The latest enrollment starts on another day than was first said. */
        MOVE_START,
        CHANGE,
        END,
        REINSTATE,
        /** Nothing yet: the date and terms wait for the response that accepts them. */
        REQUEST
    }
}
