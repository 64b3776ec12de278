package org.billwright.facts;

import java.math.BigDecimal;
import java.math.RoundingMode;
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
 * @param gross of a purchased receivable or any line with a discount, the amount before that; otherwise the amount
 * @param quantities every quantity that usage states, intervals apart, and their sums. The first in each unit is the
 *     account's total
 * @param credits an invoice's counted charges that are negative
 * @param charges an invoice's
 * @param totals of usage, each figure that is the whole account's, net of export and with its sign
 * @param discount what a remittance line says was taken off its gross, without a sign; null where it says nothing
 * @param reasons the codes that a line of an 824 gives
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
        List<ChargeLine> charges,
        List<Figure> totals,
        @Nullable BigDecimal discount,
        List<String> reasons,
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

    /** Whether one of its credits, or all of them together, is of this size. */
    public boolean creditsExactly(@Nullable BigDecimal total) {
        return !credits.isEmpty()
                && (credits.stream().anyMatch(credit -> Money.sameSize(credit.value(), total))
                        || Money.sameSize(
                                credits.stream().map(Figure::value).reduce(BigDecimal.ZERO, BigDecimal::add), total));
    }

    /** Whether it credits that invoice's total, its charges before taxes, or its charge for energy. */
    public boolean creditsAmountOf(Item invoice) {
        if (credits.isEmpty()) {
            return false;
        }
        ChargeLine energy = invoice.energyCharge();
        return creditsExactly(invoice.amount)
                || creditsExactly(invoice.chargesSum())
                || (energy != null && creditsExactly(energy.amount()));
    }

    /** Whether it gives that one's id as what it bills, pays, cancels or answers. */
    public boolean cites(Item other) {
        return other.reference != null && (other.reference.equals(refersTo) || other.reference.equals(usageReference));
    }

    /** Whether most days of that one's period lie in this one's. */
    public boolean mostlyCovers(Item other) {
        return period != null && period.mostlyCovers(other.period) && mayBeFor(other.commodity);
    }

    /** True when either names no meter. */
    public boolean mayShareMeterWith(Item other) {
        return meters.isEmpty() || other.meters.isEmpty() || sharesMeterWith(other);
    }

    /** Of usage, the account's kWh or gas. Null if it states neither. */
    public @Nullable Figure energy() {
        for (Figure total : totals) {
            if (Units.isEnergy(total.code())) {
                return total;
            }
        }
        return null;
    }

    public List<Figure> totalsIn(String unit) {
        return totals.stream().filter(total -> total.code().equals(unit)).toList();
    }

    /** The sum of an invoice's counted charges, and so its total before taxes. */
    public BigDecimal chargesSum() {
        return charges.stream()
                .filter(ChargeLine::counted)
                .map(ChargeLine::amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The sum of an invoice's counted charges that are no credits. */
    public BigDecimal debitsSum() {
        return credits.stream().map(credit -> credit.value().abs()).reduce(chargesSum(), BigDecimal::add);
    }

    /** The greatest of an invoice's charges for a quantity of energy; null if it has none. */
    public @Nullable ChargeLine energyCharge() {
        ChargeLine greatest = null;
        for (ChargeLine charge : charges) {
            if (charge.perEnergy() && (greatest == null || charge.amount().compareTo(greatest.amount()) > 0)) {
                greatest = charge;
            }
        }
        return greatest;
    }

    /** The signed sum of the quantities in this unit, of the charges whose code starts so. */
    public BigDecimal quantityCharged(String unit, String codePrefix) {
        BigDecimal sum = BigDecimal.ZERO;
        for (ChargeLine charge : charges) {
            if (unit.equals(charge.uom()) && charge.code().startsWith(codePrefix)) {
                sum = sum.add(charge.signedQuantity());
            }
        }
        return sum;
    }

    /** Whether this invoice's charges under the code of its energy charge come to exactly one of that usage's totals. */
    public boolean billsTotalOf(Item usage) {
        ChargeLine energy = energyCharge();
        String unit = energy == null ? null : energy.uom();
        return energy != null
                && unit != null
                && usage.totals.contains(new Figure(unit, quantityCharged(unit, energy.code())));
    }

    public boolean chargesUnder(String chargeCode) {
        return charges.stream().anyMatch(charge -> charge.code().equals(chargeCode));
    }

    /** Whether two invoices cite the same usage or, where either cites none, have much the same period. */
    public boolean billsSameUsageAs(Item other) {
        return (usageReference != null && other.usageReference != null)
                ? usageReference.equals(other.usageReference)
                : mostlyCovers(other) && other.mostlyCovers(this);
    }

    /** What this invoice and that one charge together, under the kind of this one's energy charge. Null if it has none. */
    public @Nullable Figure energyTogetherWith(Item other) {
        ChargeLine energy = energyCharge();
        String unit = energy == null ? null : energy.uom();
        return energy == null || unit == null
                ? null
                : new Figure(
                        unit, quantityCharged(unit, energy.kind()).add(other.quantityCharged(unit, energy.kind())));
    }

    /** Of usage, its energy for each day. A period of less than a week counts as a week. Zero where either is not stated. */
    public BigDecimal dailyEnergy() {
        Figure energy = energy();
        return energy == null || period == null
                ? BigDecimal.ZERO
                : energy.value().divide(BigDecimal.valueOf(Math.max(period.days(), 7)), 2, RoundingMode.HALF_UP);
    }

    /** Of a remittance line, its discount as a percent of its gross. Zero where it states none. */
    public BigDecimal discountPercent() {
        return discount == null || gross == null || gross.signum() == 0
                ? BigDecimal.ZERO
                : discount.movePointRight(2).divide(gross.abs(), 2, RoundingMode.HALF_UP);
    }

    /** Whether both give the same invoice number or, where either gives none, the same usage. */
    public boolean namesSameAs(Item other) {
        return (refersTo != null && other.refersTo != null)
                ? refersTo.equals(other.refersTo)
                : usageReference != null && usageReference.equals(other.usageReference);
    }

    /** Whether it is about the same business as that one, whatever their ids: by account and period, or else by amount. */
    public boolean mayRepeat(Item other) {
        if (kind.linesStandAlone()) {
            return amount == null ? other.amount == null : Money.same(amount, other.amount);
        }
        return (account == null || other.account == null || account.equals(other.account))
                && (period == null || other.period == null || period.overlaps(other.period));
    }
}
