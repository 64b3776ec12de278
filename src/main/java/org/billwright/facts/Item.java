package org.billwright.facts;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A transaction, or one line of it, in the terms that all kinds share and that the ledger keeps. Null is not stated.
 *
 * @param line 0 for the transaction itself; the lines of an 814, 820, 568 or 824 count from 1
 * @param supplier the DUNS under which the supplier's accounts are kept
 * @param reference the transaction's own id, which its lines share
 * @param previousAccount REF*45: the account's number before it was renumbered
 * @param period null too when its dates are in the wrong order
 * @param usageReference the id of the 867 that is billed or paid
 * @param refersTo the id of the transaction that this cancels, answers or pays
 * @param amount an invoice's total, a remittance's total, a line's net amount, or an assigned balance
 * @param gross of a purchased receivable, the amount before the discount; otherwise the amount
 * @param quantities every quantity that usage states, intervals apart, and their sums. The first in each unit is the
 *     account's total
 * @param credits an invoice's counted charges that are negative
 * @param dueBy when the invoice for this usage must have arrived
 * @param finalBill whether this is the last usage or invoice, or the assignment that follows them
 * @param contentKey the same for the same content, whatever id it travels under
 */
public record Item(
        Kind kind,
        int line,
        Purpose purpose,
        @Nullable Role sender,
        @Nullable String supplier,
        @Nullable String reference,
        @Nullable LocalDate date,
        @Nullable String account,
        @Nullable String previousAccount,
        @Nullable Commodity commodity,
        @Nullable Period period,
        Terms terms,
        @Nullable String usageReference,
        @Nullable String refersTo,
        @Nullable BigDecimal amount,
        @Nullable BigDecimal gross,
        List<Figure> quantities,
        List<Figure> credits,
        List<String> meters,
        @Nullable Instant dueBy,
        boolean finalBill,
        @Nullable String contentKey) {

    /** Stands among the meters for service that has none. */
    public static final String UNMETERED = "UNMETERED";

    public String set() {
        return kind.set();
    }

    public boolean whole() {
        return line == 0;
    }

    /** As REF*BLT and REF*PC give it. An invoice without them is bill ready if the supplier sent it. */
    public @Nullable BillOption billOption() {
        BillOption stated = terms.billOption();
        return stated == null && kind == Kind.INVOICE && sender == Role.SUPPLIER ? BillOption.BILL_READY : stated;
    }

    /** True when either does not state its commodity. */
    public boolean mayBeFor(@Nullable Commodity other) {
        return commodity == null || other == null || commodity == other;
    }

    public boolean overlaps(Item other) {
        return period != null && period.overlaps(other.period) && mayBeFor(other.commodity);
    }

    /** Whether this cancel or reversal is of that transaction: by its id or, naming none, by the usage or period. */
    public boolean names(Item original) {
        if (refersTo != null) {
            return refersTo.equals(original.reference);
        }
        return (usageReference != null && usageReference.equals(original.usageReference))
                || (period != null && period.equals(original.period) && mayBeFor(original.commodity));
    }

    /** By who sent them or, where one does not say, by their kind: a response may have the id of its request. */
    public boolean mayShareSenderWith(Item other) {
        return (sender == null || other.sender == null) ? kind == other.kind : sender == other.sender;
    }

    public boolean sharesMeterWith(Item other) {
        return !Collections.disjoint(meters, other.meters);
    }

    public boolean states(String unit, BigDecimal quantity) {
        return quantities.contains(new Figure(unit, quantity.abs()));
    }

    public List<Figure> quantitiesIn(String unit) {
        return quantities.stream()
                .filter(quantity -> quantity.code().equals(unit))
                .toList();
    }

    public boolean unmetered() {
        return meters.equals(List.of(UNMETERED));
    }

    /** Whether this is usage of a later period than that. An interim notice may have only its own date. */
    public boolean follows(Item other) {
        if (period != null && other.period != null) {
            return other.period.endsBefore(period);
        }
        return date != null && other.date != null && date.isAfter(other.date);
    }

    /** Whether this remittance line is for that invoice: by its number or, naming none, by the usage that it bills. */
    public boolean pays(Item invoice) {
        return refersTo != null
                ? refersTo.equals(invoice.reference)
                : usageReference != null && usageReference.equals(invoice.usageReference);
    }

    public boolean creditsUnder(String chargeCode) {
        return credits.stream().anyMatch(credit -> credit.code().equals(chargeCode));
    }

    public boolean creditsExactly(@Nullable BigDecimal total) {
        return credits.stream().anyMatch(credit -> Money.sameSize(credit.value(), total));
    }
}
