package org.billwright.x12;

/**
 * Consecutive segments that lie in no transaction.
 *
 * @param endsTransaction whether an SE is among them, so that they are a transaction that has lost its ST
 */
record StrayRun(long line, String first, long count, boolean endsTransaction) {
    static StrayRun of(RawSegment first, long line) {
        return new StrayRun(line, Characters.quoted(first.toString()), 0, false).and(first);
    }

    StrayRun and(RawSegment next) {
        return new StrayRun(line, first, count + 1, endsTransaction || next.id().equals("SE"));
    }

    SyntaxFault fault() {
        String what = count + " segment(s) from line " + line + " on, beginning " + first + ", lie in no transaction";
        return endsTransaction
                ? SyntaxFault.error(
                        Cause.STRAY_DATA,
                        what + " and were not read. An ST is missing or damaged, or an SE comes too early:"
                                + " ask the sender to send that transaction again.")
                : SyntaxFault.warning(Cause.STRAY_DATA, what + " and were skipped. Tell the sender.");
    }
}
