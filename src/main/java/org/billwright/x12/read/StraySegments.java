package org.billwright.x12.read;

import org.billwright.x12.SyntaxFault;
import org.billwright.x12.SyntaxFaultKind;
import org.billwright.x12.X12Characters;

/** Consecutive segments that lie in no transaction. With an SE among them, they are one that has lost its ST. */
record StraySegments(long line, String first, long count, boolean endsTransaction) {
    static StraySegments of(RawSegment first, long line) {
        return new StraySegments(line, X12Characters.quoted(first.toString()), 0, false).and(first);
    }

    StraySegments and(RawSegment next) {
        return new StraySegments(
                line, first, count + 1, endsTransaction || next.id().equals("SE"));
    }

    SyntaxFault fault() {
        String what = count + " segment(s) from line " + line + " on, beginning " + first + ", lie in no transaction";
        return endsTransaction
                ? SyntaxFault.error(
                        SyntaxFaultKind.STRAY_DATA,
                        what + " and were not read. An ST is missing or damaged, or an SE comes too early:"
                                + " ask the sender to send that transaction again.")
                : SyntaxFault.warning(SyntaxFaultKind.STRAY_DATA, what + " and were skipped. Tell the sender.");
    }
}
