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
     * @param starts DTM*150
     * @param ends DTM*151
     * @param effective DTM*007 of a change, or DTM*584 of a reinstatement
     * @param changes the REF*TD codes, which name what a change changes
     * @param rejectReasons the REF*7G codes
     */
    public record Request(
            Item item,
            Loop loop,
            @Nullable LocalDate starts,
            @Nullable LocalDate ends,
            @Nullable LocalDate effective,
            List<String> changes,
            List<String> rejectReasons)
            implements Line {}
}
