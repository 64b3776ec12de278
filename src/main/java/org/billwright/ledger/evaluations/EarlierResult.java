package org.billwright.ledger.evaluations;

import java.util.Map;
import org.billwright.facts.Entry;

/** What an earlier recording of a transaction has settled, so that it is not judged afresh. */
public sealed interface EarlierResult {
    EarlierResult NOTHING = new Lines(Map.of());

    /** All of it: it keeps this result. */
    record Repeat(TransactionResult result) implements EarlierResult {}

    /** A person or the partner has rejected it. */
    record Rejected(Entry entry) implements EarlierResult {}

    /** Only these lines, by their numbers, which a person or the partner has rejected. */
    record Lines(Map<Integer, Entry> rejected) implements EarlierResult {}
}
