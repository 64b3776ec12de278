package org.billwright.certification.grading.facts;

import java.util.List;
import org.billwright.certification.exchange.EnvelopeIds;
import org.billwright.certification.exchange.ExchangedTransaction;
import org.billwright.facts.Charge;
import org.billwright.facts.Commodity;
import org.billwright.facts.Finding;
import org.billwright.facts.Invoice;
import org.billwright.facts.Item;

/** What else is known of the transaction being graded. */
public sealed interface Circumstance {
    /** The 997 for its group, with what the acceptance rules find in that 997. */
    record Receipt(ExchangedTransaction message, boolean refuses, List<Finding> findings) implements Circumstance {}

    /** It is the 997 for the transaction that is matched to this earlier frame. */
    record Acknowledges(String frame) implements Circumstance {}

    /** An 824 or an 814 response by which the receiver turned it down. */
    record Rejection(String name, List<String> codes) implements Circumstance {}

    /** A charge with the meter of its loop, which is empty where the loop has none. */
    record MeterCharge(String meter, Charge charge) implements Circumstance {}

    /** Another transaction or line of the same kind, for the same account. */
    record Companion(Item item) implements Circumstance {}

    /** An id in its envelope, or in that of its 997, that is not the party's. */
    record Misaddressed(ExchangedTransaction message, EnvelopeIds.Address address) implements Circumstance {}

    /** An invoice among the files, for an account that it names. */
    record AccountInvoice(String account, Invoice invoice) implements Circumstance {}

    /** A number that the supplier has given as its own for the account. */
    record SupplierAccount(String number) implements Circumstance {}

    /** A rate code that an 814 of the account gives. */
    record RateCode(String code) implements Circumstance {}

    /** The commodities for which the supplier is being certified. */
    record Tested(List<Commodity> commodities) implements Circumstance {}

    /** The account's history starts in the middle, so the acceptance rules could not check everything. */
    record PartialHistory() implements Circumstance {}

    /** The length of the utility's bill window is not known, or is only an unconfirmed default. */
    record WindowAssumed() implements Circumstance {}
}
