package org.billwright.facts.mapping;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.facts.Assignment;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Place;
import org.billwright.facts.Purpose;
import org.billwright.facts.Role;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;
import org.jspecify.annotations.Nullable;

/** Reads a 248. */
final class AssignmentReader {
    private AssignmentReader() {}

    static Assignment read(Loop body, TransactionHeading heading) {
        Segment bht = body.segment("BHT");
        List<Assignment.NamedInvoice> invoices = body.all("REF").stream()
                .filter(ref -> ref.qualifier().equals("IK") && !ref.get(2).isEmpty())
                .map(ref -> new Assignment.NamedInvoice(ref.get(2), amountBeside(ref, body), Place.of(ref, 2)))
                .toList();
        Purpose purpose = switch (bht.get(2)) {
            case "22", "00" -> bht.get(6).equals("NO") ? Purpose.NOTICE : Purpose.ORIGINAL;
            case "01" -> Purpose.CANCEL;
            default -> Purpose.OTHER;
        };
        Item item = heading.item(Kind.ASSIGNMENT, purpose, heading.senderOr(Role.UTILITY))
                .identified(bht.text(3), bht.date(4))
                .accountIn(body)
                .commodity(CommonElements.commodity(body.ref("QY")))
                .refersTo(invoices.isEmpty() ? null : invoices.get(0).number(), null)
                .amount(body.segment("BAL").decimal(3))
                .finalBill(bht.get(6).equals("FL"))
                .build();
        return new Assignment(item, heading.parties(), invoices);
    }

    private static @Nullable BigDecimal amountBeside(Segment number, Loop body) {
        return body.loops("DTP").stream()
                .filter(loop -> loop.segments().contains(number))
                .flatMap(loop -> Stream.ofNullable(loop.segment("AMT", "5").decimal(2)))
                .findFirst()
                .orElse(null);
    }
}
