package org.billwright.x12;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.billwright.x12.SyntaxFault.Place;

/** The faults of one transaction. Past the limit they are only counted, but the first error is never left out. */
final class Faults {
    private static final Comparator<SyntaxFault> BY_POSITION = Comparator.comparing(
            SyntaxFault::place,
            Comparator.nullsFirst(Comparator.comparingInt(Place::segment)
                    .thenComparingInt(place -> place.element() == null ? 0 : place.element())));

    private final int limit;
    private final List<SyntaxFault> kept = new ArrayList<>();
    private boolean rejected;
    private long omitted;

    Faults(int limit) {
        this.limit = limit;
    }

    void error(Cause cause, Place place, String message) {
        add(new SyntaxFault(cause, true, message, place));
    }

    void warn(Cause cause, Place place, String message) {
        add(new SyntaxFault(cause, false, message, place));
    }

    void add(SyntaxFault fault) {
        if (kept.size() < limit || (fault.error() && !rejected)) {
            kept.add(fault);
        } else {
            omitted++;
        }
        rejected |= fault.error();
    }

    List<SyntaxFault> toList() {
        List<SyntaxFault> all = new ArrayList<>(kept);
        all.sort(BY_POSITION);
        if (omitted > 0) {
            all.add(SyntaxFault.warning(
                    Cause.IRREGULAR,
                    omitted + " more syntax fault(s) in this transaction are not listed. Mend these first."));
        }
        return all;
    }
}
