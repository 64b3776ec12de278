package org.billwright.web.console.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.billwright.facts.Finding;
import org.billwright.ledger.evaluations.RecordedTransaction;
import org.billwright.web.console.ui.Pager;
import org.billwright.x12.Segment;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.read.Transcript;

/**
 * The part of a transaction that one page shows: all of it, or its heading with a page of its lines.
 *
 * @param lines of a set that has none, an empty list's
 * @param requestedLine the line that the address asks for; 0 if it asks for none, or if there is no such line
 */
record TransactionExcerpt(TransactionSet set, Pager lines, int requestedLine) {

    /** The segment that starts a line, in each set that has lines. */
    private static final Map<String, String> LINE_STARTS =
            Map.of("814", "LIN", "820", "RMR", "568", "CS", "824", "OTI");

    static TransactionExcerpt of(RecordedTransaction recorded, TransactionAnchor anchor) {
        Transcript transcript = recorded.transcript();
        String lineStart = LINE_STARTS.get(recorded.summary().result().set());
        List<Integer> starts = lineStart == null ? List.of() : transcript.positionsOf(lineStart);
        int sought = requestedLine(recorded, anchor, starts);
        int page = anchor.lines() > 0 ? anchor.lines() : Pager.holding(Math.max(0, sought - 1), Pager.DEFAULT_SIZE);
        Pager lines = Pager.of(anchor.atStart().at("document"), "lines", page, Pager.DEFAULT_SIZE, starts.size());
        if (starts.size() <= lines.size()) {
            return new TransactionExcerpt(
                    transcript.transactionOf(transcript.segments(1, transcript.size())), lines, sought);
        }
        int next = lines.offset() + lines.size();
        List<Segment> segments = new ArrayList<>(transcript.segments(1, starts.get(0) - 1));
        segments.addAll(transcript.segments(
                starts.get(lines.offset()), next < starts.size() ? starts.get(next) - 1 : transcript.size()));
        return new TransactionExcerpt(transcript.transactionOf(segments), lines, sought);
    }

    private static int requestedLine(RecordedTransaction recorded, TransactionAnchor anchor, List<Integer> starts) {
        if (anchor.account() != null) {
            return recorded.lineFor(anchor.account()).orElse(0);
        }
        if (anchor.line() > 0) {
            return anchor.line() <= starts.size() ? anchor.line() : 0;
        }
        return (int) starts.stream().filter(start -> start <= anchor.segment()).count();
    }

    List<Segment> segments() {
        return set.body().segments();
    }

    /** The findings on these segments. Those on the lines of other pages, between the heading and this page, are not read. */
    FindingsBySegment findings(RecordedTransaction recorded) {
        List<Segment> segments = segments();
        List<Finding> findings = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= segments.size(); i++) {
            if (i == segments.size()
                    || segments.get(i).position() != segments.get(i - 1).position() + 1) {
                findings.addAll(recorded.findingsAt(
                        segments.get(from).position(), segments.get(i - 1).position()));
                from = i;
            }
        }
        return new FindingsBySegment(findings);
    }
}
