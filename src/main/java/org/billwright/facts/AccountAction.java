package org.billwright.facts;

import java.time.LocalDate;
import java.util.List;
import org.billwright.x12.Loop;
import org.jspecify.annotations.Nullable;

/** An 814: requests to start, change or end service, or the responses to them. */
public record AccountAction(Item item, Parties parties, List<Request> lines) implements Transaction {
    /**
     * One LIN loop, of a request or of a response.
     *
     * @param date when it takes effect: the start of an enrollment, the end of a drop, and so on
     * @param changes the REF*TD codes, which name what a change changes
     * @param rejectReasons the REF*7G codes
     */
    public record Request(
            Item item, Loop loop, @Nullable LocalDate date, List<String> changes, List<String> rejectReasons)
            implements Line {
        /** Whether the date on which service starts is all that this changes. Beside other changes, that date is theirs. */
        public boolean movesStart() {
            return changes.equals(List.of("DTM150"));
        }

        /** Whether this is a change of the date on which service ends. */
        public boolean movesEnd() {
            return changes.contains("DTM151");
        }
    }
}
