package org.billwright.rules.review;

import java.math.BigDecimal;
import org.billwright.facts.Entry;
import org.billwright.tables.RowRef;
import org.billwright.tables.exceptions.ExceptionKind;

/** What the rules conclude when they look back over an account. */
public sealed interface Remark {
    /** An exception, by this row of the table. */
    record Raised(Concern concern, RowRef rule) implements Remark {}

    /** What might be an exception, were it not that the ledger cannot tell. The reason follows "because". */
    record Unwatched(ExceptionKind kind, String reason) implements Remark {}

    /** So much of a rejected remittance is listed already, with the invoices that it was to pay. */
    record ListedAsUnpaid(long transactionId, BigDecimal amount) implements Remark {}

    /** An invoice that a later one takes back by a credit among its charges. */
    record CreditedBy(Entry invoice, Entry by) implements Remark {}

    /** Usage or an invoice that no longer counts, and the entry that made it so. */
    record TakenBack(Entry entry, Entry by) implements Remark {}

    /** The stopped entry's business has been posted by another. */
    record Replaced(long stopped, Entry by) implements Remark {}

    /** A correction would count something twice, as this entry shows. The reason follows "because". */
    record Obstacle(Entry evidence, String reason) implements Remark {}
}
