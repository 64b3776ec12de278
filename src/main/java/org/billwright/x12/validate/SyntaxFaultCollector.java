package org.billwright.x12.validate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.billwright.x12.SyntaxFault;
import org.billwright.x12.SyntaxFault.Location;
import org.billwright.x12.SyntaxFaultKind;

/** The faults of one transaction. Past the limit they are only counted, but the first error is never left out. */
public final class SyntaxFaultCollector {
    private static final Comparator<SyntaxFault> BY_POSITION = Comparator.comparing(
            SyntaxFault::location,
            Comparator.nullsFirst(Comparator.comparingInt(Location::segment)
                    .thenComparingInt(location -> location.element() == null ? 0 : location.element())));

    private final int limit;
    private final List<SyntaxFault> kept = new ArrayList<>();
    private boolean rejected;
    private long omitted;

    public SyntaxFaultCollector(int limit) {
        this.limit = limit;
    }

    public void error(SyntaxFaultKind kind, Location location, String message) {
        add(new SyntaxFault(kind, true, message, location));
    }

    public void warn(SyntaxFaultKind kind, Location location, String message) {
        add(new SyntaxFault(kind, false, message, location));
    }

    public void add(SyntaxFault fault) {
        if (kept.size() < limit || (fault.error() && !rejected)) {
            kept.add(fault);
        } else {
            omitted++;
        }
        rejected |= fault.error();
    }

    public List<SyntaxFault> toList() {
        List<SyntaxFault> all = new ArrayList<>(kept);
        all.sort(BY_POSITION);
        if (omitted > 0) {
            all.add(SyntaxFault.warning(
                    SyntaxFaultKind.IRREGULAR,
                    omitted + " more syntax fault(s) in this transaction are not listed. Fix these first."));
        }
        return all;
    }
}
