package org.billwright.certification.exchange;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.billwright.facts.Acknowledgment;
import org.billwright.facts.Duns;
import org.billwright.facts.Role;
import org.billwright.x12.FunctionalGroup;

/**
 * The ids by which the two parties are known in ISA and GS. Besides its DUNS, a party has any id from which it sends and to which
 * the other party sends too, as it has behind a service bureau.
 */
public final class EnvelopeIds {
    /** An element of an envelope that should name this party, and the id that it holds. */
    public record Address(String element, String id, Role party) {}

    private final TradingPartners partners;
    private final Set<Address> used = new HashSet<>();
    private final Set<Address> sendsBusiness = new HashSet<>();
    private final Set<Role> senders = EnumSet.noneOf(Role.class);

    EnvelopeIds(TradingPartners partners, List<ExchangedTransaction> transactions) {
        this.partners = partners;
        for (ExchangedTransaction exchanged : transactions) {
            List<Address> addresses = addressesOf(exchanged);
            used.addAll(addresses);
            if (!addresses.isEmpty()) {
                senders.add(addresses.get(0).party());
                if (!(exchanged.transaction() instanceof Acknowledgment)) {
                    sendsBusiness.add(addresses.get(0));
                }
            }
        }
    }

    /** Those in its envelope that are not their party's. Nothing can be told until both parties have sent something. */
    public List<Address> unknownIn(ExchangedTransaction exchanged) {
        return senders.size() < Role.values().length
                ? List.of()
                : addressesOf(exchanged).stream()
                        .filter(address -> !known(address))
                        .toList();
    }

    /** A GS may name an application, and a different one for each kind of transaction. */
    private boolean known(Address address) {
        String opposite = switch (address.element()) {
            case "ISA06" -> "ISA08";
            case "ISA08" -> "ISA06";
            case "GS02" -> "GS03";
            default -> "GS02";
        };
        return partners.roleOf(address.id())
                .map(address.party()::equals)
                .orElseGet(() -> used.contains(new Address(opposite, address.id(), address.party()))
                        || (!Duns.isValid(address.id()) && (opposite.startsWith("GS") || soleMailbox(address))));
    }

    /** A bureau may send all of a party's files under its own name, and take the answers under the party's. */
    private boolean soleMailbox(Address address) {
        return sendsBusiness.contains(address)
                && used.stream()
                                .filter(other ->
                                        other.element().equals(address.element()) && other.party() == address.party())
                                .count()
                        == 1;
    }

    private static List<Address> addressesOf(ExchangedTransaction exchanged) {
        FunctionalGroup group = exchanged.set().group();
        Role sender = exchanged.sender();
        return group == null || sender == null
                ? List.of()
                : List.of(
                        new Address("ISA06", group.interchange().sender().id(), sender),
                        new Address("ISA08", group.interchange().receiver().id(), sender.other()),
                        new Address("GS02", group.sender(), sender),
                        new Address("GS03", group.receiver(), sender.other()));
    }
}
