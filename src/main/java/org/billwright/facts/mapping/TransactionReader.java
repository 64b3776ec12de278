package org.billwright.facts.mapping;

import java.util.Optional;
import org.billwright.facts.Commodity;
import org.billwright.facts.DeliveryRequirement;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Purpose;
import org.billwright.facts.Role;
import org.billwright.facts.Transaction;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;
import org.billwright.x12.TransactionSet;

/** Reads a transaction set as the business document that it is. */
public final class TransactionReader {
    private TransactionReader() {}

    /** Empty for a set or version that the energy guides do not use, and for a transaction of another trade. */
    public static Optional<Transaction> read(TransactionSet set, PartyDirectory directory) {
        if (!set.readable()) {
            return Optional.empty();
        }
        TransactionHeading heading = new TransactionHeading(set, directory);
        Loop body = set.body();
        if (!TransactionHeading.NAMING_NO_PARTY.contains(set.set()) && !heading.retailEnergy()) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (set.set()) {
                    case "997", "999" -> AcknowledgmentReader.read(body, heading);
                    case "850" -> deliveryRequirement(body, heading);
                    case "814" -> AccountActionReader.read(body, heading);
                    case "867" -> UsageReader.read(body, heading);
                    case "810" -> InvoiceReader.read(body, heading);
                    case "820" -> RemittanceReader.read(body, heading);
                    case "248" -> AssignmentReader.read(body, heading);
                    case "568" -> AdvisementReader.read(body, heading);
                    case "824" -> AdviceReader.read(body, heading);
                    default -> null;
                });
    }

    private static DeliveryRequirement deliveryRequirement(Loop body, TransactionHeading heading) {
        Segment beg = body.segment("BEG");
        Item item = heading.item(Kind.DELIVERY_REQUIREMENT, Purpose.ORIGINAL, heading.senderOr(Role.UTILITY))
                .identified(beg.text(3), beg.date(5))
                .commodity(Commodity.GAS)
                .build();
        return new DeliveryRequirement(item, heading.parties());
    }
}
