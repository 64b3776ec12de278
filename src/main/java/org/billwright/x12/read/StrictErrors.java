package org.billwright.x12.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.billwright.limits.Limit;
import org.billwright.x12.Segment;
import org.billwright.x12.StrictSyntaxError;
import org.billwright.x12.SyntaxFault.Location;
import org.billwright.x12.TransactionSet;
import org.jspecify.annotations.Nullable;

/** What StAEDI refuses in one interchange. Past the limit, only which transactions have an error is kept. */
final class StrictErrors {
    /** One fault brings on others, so the first few in a transaction or an envelope are enough. */
    static final int MAX_IN_ONE_PLACE = 10;

    /** One error, before it is tied to a transaction. */
    record Entry(Location place, String message) {}

    /** Transactions count from 1 in the interchange, and both ends are included. */
    private record Range(int first, int last, List<Entry> entries) {}

    private final int maxRanges = Limit.FILE_FINDINGS.count();
    final List<Entry> ofInterchange = new ArrayList<>();
    private final List<Range> ranges = new ArrayList<>();
    private final BitSet unlisted = new BitSet();

    void add(int first, int last, List<Entry> entries) {
        if (entries.isEmpty() || first > last) {
            return;
        }
        if (ranges.size() < maxRanges) {
            ranges.add(new Range(first, last, List.copyOf(entries)));
        } else {
            unlisted.set(first, last + 1);
        }
    }

    /** The errors of the transaction with this number and of its envelopes, without those among its own faults. */
    List<StrictSyntaxError> of(int number, TransactionSet transaction) {
        List<Entry> entries = new ArrayList<>(ofInterchange);
        for (Range range : ranges) {
            if (range.first <= number && number <= range.last) {
                entries.addAll(range.entries);
            }
        }
        List<StrictSyntaxError> errors = new ArrayList<>();
        for (Entry entry : entries) {
            if (!entry.place.isAmong(transaction.faults())) {
                errors.add(new StrictSyntaxError(
                        segmentAt(entry.place, transaction), entry.place.elementName(), entry.message));
            }
        }
        if (unlisted.get(number)) {
            errors.add(new StrictSyntaxError(null, null, StrictMessages.NOT_LISTED));
        }
        return errors;
    }

    private static @Nullable Segment segmentAt(Location location, TransactionSet transaction) {
        List<Segment> segments = transaction.body().segments();
        return location.inEnvelope() || location.segment() > segments.size()
                ? null
                : segments.get(location.segment() - 1);
    }
}
