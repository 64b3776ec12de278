package org.billwright.facts;

import java.time.LocalDate;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A period in which a supplier serves an account on the same terms. Null is unknown, or still open.
 *
 * @param enrolled whether the ledger saw this service begin, and so knows all that was billed in it
 * @param entry the ledger entry that last shaped it; null when a roster did
 * @param unmetered whether it is unmetered service that was enrolled apart, under the number of a metered one
 * @param movedFrom the account that the customer left for this one
 * @param presumed whether it is only what is left of a service of no stated commodity, once the other commodity is known
 */
public record Service(
        @Nullable String supplier,
        @Nullable Commodity commodity,
        @Nullable LocalDate start,
        @Nullable LocalDate end,
        Terms terms,
        boolean enrolled,
        @Nullable Entry entry,
        boolean unmetered,
        @Nullable String movedFrom,
        boolean presumed) {
    public static final Comparator<Service> BY_START =
            Comparator.comparing(Service::start, Comparator.nullsFirst(Comparator.naturalOrder()));

    public Service(
            @Nullable String supplier,
            @Nullable Commodity commodity,
            @Nullable LocalDate start,
            @Nullable LocalDate end,
            Terms terms,
            boolean enrolled,
            @Nullable Entry entry) {
        this(supplier, commodity, start, end, terms, enrolled, entry, false, null, false);
    }

    /** True when the supplier is this one, or is not known. */
    public boolean mayBeOf(@Nullable String other) {
        return supplier == null || supplier.equals(other);
    }

    /** True when either commodity is not known. */
    public boolean mayBeFor(@Nullable Commodity other) {
        return commodity == null || other == null || commodity == other;
    }

    /** Whether these terms say nothing new of it. */
    public boolean has(Terms stated) {
        return stated.over(terms).equals(terms);
    }

    /** Whether an 814 gave it its end, rather than what followed it. */
    public boolean dropped() {
        ServiceChange change = entry == null ? null : entry.change();
        return end != null && change != null && change.action() == ServiceChange.Action.END;
    }

    public boolean startsBefore(LocalDate day) {
        return start == null || start.isBefore(day);
    }

    public boolean endsAfter(LocalDate day) {
        return end == null || end.isAfter(day);
    }

    /** Whether some of the period lies within this service. A period that is not stated may. */
    public boolean touches(@Nullable Period period) {
        if (period == null) {
            return true;
        }
        if (period.days() == 0) {
            return (start == null || !period.end().isBefore(start))
                    && (end == null || !period.start().isAfter(end));
        }
        return (start == null || period.end().isAfter(start)) && !endedBefore(period);
    }

    public boolean endedBefore(@Nullable Period period) {
        return period != null && end != null && !period.start().isBefore(end);
    }

    /** Whether it is known to have run for most of the period. */
    public boolean mostlyCovers(@Nullable Period period) {
        return period != null
                && start != null
                && new Period(start, end != null ? end : period.end()).mostlyCovers(period);
    }

    /** False for the premises that a customer has moved from, and for metered usage where this is the unmetered service. */
    public boolean mayServe(Item item) {
        return item.mayBeFor(commodity)
                && (movedFrom == null || !movedFrom.equals(item.account()))
                && (!unmetered
                        || item.kind() == Kind.INVOICE
                        || item.meters().isEmpty()
                        || item.meters().contains(Item.UNMETERED));
    }

    /** With what it leaves unknown taken from an 814. */
    public Service identifiedBy(ServiceEvent.AccountChange change) {
        return new Service(
                supplier != null ? supplier : change.supplier(),
                commodity != null ? commodity : change.commodity(),
                start,
                end,
                terms,
                enrolled,
                entry,
                unmetered,
                movedFrom,
                presumed && change.commodity() == null);
    }

    /** What may be left of it for the commodity other than this one. */
    public Service besides(Commodity known) {
        Commodity other = known == Commodity.GAS ? Commodity.ELECTRIC : Commodity.GAS;
        return new Service(supplier, other, start, end, terms, enrolled, entry, unmetered, movedFrom, true);
    }

    public Service from(@Nullable LocalDate day) {
        return new Service(supplier, commodity, day, end, terms, enrolled, entry, unmetered, movedFrom, presumed);
    }

    public Service until(@Nullable LocalDate day, Entry cause) {
        return new Service(supplier, commodity, start, day, terms, enrolled, cause, unmetered, movedFrom, presumed);
    }

    public Service on(Terms changed, Entry cause) {
        return new Service(
                supplier, commodity, start, end, changed.over(terms), enrolled, cause, unmetered, movedFrom, presumed);
    }
}
