package org.billwright.facts.mapping;

import java.util.Objects;
import java.util.Set;
import org.billwright.facts.Duns;
import org.billwright.facts.Kind;
import org.billwright.facts.Parties;
import org.billwright.facts.Purpose;
import org.billwright.facts.Role;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Interchange;
import org.billwright.x12.InterchangeAddress;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;
import org.billwright.x12.TransactionSet;
import org.jspecify.annotations.Nullable;

/** Who a transaction is between, and which of them sent it. */
final class TransactionHeading {
    static final Set<String> NAMING_NO_PARTY = Set.of("997", "999", "850");

    private final TransactionSet set;
    private final PartyDirectory directory;
    private final Segment utility;
    private final Segment supplier;
    private final Parties parties;
    private final @Nullable Role payer;

    TransactionHeading(TransactionSet set, PartyDirectory directory) {
        this.set = set;
        this.directory = directory;
        Loop body = set.body();
        String tag = set.set().equals("248") ? "NM1" : "N1";
        Segment paying = body.segment("N1", set.set().equals("820") ? "PR" : "8S");
        Segment paid = body.segment("N1", set.set().equals("820") ? "PE" : "SJ");
        // The billing party pays, and that is the utility unless the supplier consolidates the bill.
        boolean supplierPays = set.set().equals("820") && isUtility(id(paid)) && !isUtility(id(paying));
        payer = !set.set().equals("820") ? null : supplierPays ? Role.SUPPLIER : Role.UTILITY;
        utility = Objects.requireNonNullElse(body.first(tag, "8S"), supplierPays ? paid : paying);
        supplier = Objects.requireNonNullElse(body.first(tag, "SJ"), supplierPays ? paying : paid);
        String customer = tag.equals("NM1")
                ? body.segment(tag, "D4").text(3)
                : body.segment(tag, "8R").text(2);
        Parties named = new Parties(id(utility), id(supplier), customer, utility.text(tag.equals("NM1") ? 3 : 2));
        boolean unnamed = named.utility() == null && named.supplier() == null;
        parties = unnamed && NAMING_NO_PARTY.contains(set.set()) ? partiesOfEnvelope() : named;
    }

    Parties parties() {
        return parties;
    }

    /** Whether anything marks this as a transaction between a utility and an energy supplier. */
    boolean retailEnergy() {
        Loop body = set.body();
        return utility.qualifier().equals("8S")
                || supplier.qualifier().equals("SJ")
                || isUtility(parties.utility())
                || (payer != null && (body.first("RMR", "12") != null || body.first("RMR", "14") != null))
                || body.first("REF", "BLT") != null;
    }

    Role payer() {
        return Objects.requireNonNullElse(payer, Role.UTILITY);
    }

    /** By N106 where a party marks itself as sender (41) or receiver (40), else by the envelope; null if neither tells. */
    @Nullable
    Role sender() {
        if (utility.get(6).equals("41") || supplier.get(6).equals("40")) {
            return Role.UTILITY;
        }
        if (supplier.get(6).equals("41") || utility.get(6).equals("40")) {
            return Role.SUPPLIER;
        }
        FunctionalGroup group = set.group();
        if (group == null) {
            return null;
        }
        Role byGroup = senderOf(group.sender(), group.receiver());
        Interchange outer = group.interchange();
        return byGroup != null
                ? byGroup
                : senderOf(outer.sender().id(), outer.receiver().id());
    }

    Role senderOr(Role usual) {
        return Objects.requireNonNullElse(sender(), usual);
    }

    ItemBuilder item(Kind kind, Purpose purpose, @Nullable Role sender) {
        String duns = parties.supplier();
        return new ItemBuilder(kind, purpose, sender, duns == null ? null : directory.supplierKey(duns));
    }

    private @Nullable Role senderOf(String from, String to) {
        boolean fromUtility = Duns.sameCompany(from, parties.utility()) || Duns.sameCompany(to, parties.supplier());
        boolean fromSupplier = Duns.sameCompany(from, parties.supplier()) || Duns.sameCompany(to, parties.utility());
        return fromUtility == fromSupplier ? null : fromUtility ? Role.UTILITY : Role.SUPPLIER;
    }

    private Parties partiesOfEnvelope() {
        FunctionalGroup group = set.group();
        if (group == null) {
            return new Parties(null, null, null, null);
        }
        String from = utilityAmong(group.sender(), group.interchange().sender());
        String to = utilityAmong(group.receiver(), group.interchange().receiver());
        return from != null
                ? new Parties(from, group.receiver(), null, null)
                : new Parties(to, to == null ? null : group.sender(), null, null);
    }

    private @Nullable String utilityAmong(String ofGroup, InterchangeAddress ofInterchange) {
        return isUtility(ofGroup) ? ofGroup : isUtility(ofInterchange.id()) ? ofInterchange.id() : null;
    }

    private boolean isUtility(@Nullable String duns) {
        return duns != null && directory.isUtility(duns);
    }

    private static @Nullable String id(Segment party) {
        return party.text(party.id().equals("NM1") ? 9 : 4);
    }
}
