package org.billwright.facts.mapping;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.billwright.facts.AccountAction;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Purpose;
import org.billwright.facts.Role;
import org.billwright.facts.Terms;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;
import org.jspecify.annotations.Nullable;

/** Reads an 814. */
final class AccountActionReader {
    private final TransactionHeading heading;
    private final Loop body;
    private final Segment bgn;

    private AccountActionReader(Loop body, TransactionHeading heading) {
        this.heading = heading;
        this.body = body;
        this.bgn = body.segment("BGN");
    }

    static AccountAction read(Loop body, TransactionHeading heading) {
        AccountActionReader reader = new AccountActionReader(body, heading);
        List<Loop> loops = body.loops("LIN");
        // An enrollment may ask for history in further loops, in any order.
        Loop main = loops.stream()
                .filter(loop -> loop.head().get(5).equals("CE"))
                .findFirst()
                .orElse(loops.isEmpty() ? body : loops.get(0));
        Role sender = reader.sender(main);
        List<AccountAction.Request> lines = new ArrayList<>();
        for (Loop loop : loops) {
            Item item = reader.item(loop, sender)
                    .line(lines.size() + 1)
                    .contentKey(loop.head().text(1))
                    .build();
            List<String> changes = CommonElements.refs(loop, "TD");
            lines.add(new AccountAction.Request(
                    item, loop, reader.effective(loop, changes), changes, CommonElements.refs(loop, "7G")));
        }
        return new AccountAction(reader.item(main, sender).build(), heading.parties(), lines);
    }

    /** REF03 of the account number is U for unmetered service that is enrolled apart. */
    private ItemBuilder item(Loop loop, @Nullable Role sender) {
        Loop account = loop.first("REF", "12") != null ? loop : body;
        return heading.item(kind(loop), purpose(loop), sender)
                .identified(bgn.text(2), bgn.date(3))
                .accountIn(account)
                .meters(account.segment("REF", "12").get(3).equals("U") ? List.of(Item.UNMETERED) : List.of())
                .commodity(CommonElements.commodity(loop.segment("LIN").text(3)))
                .terms(terms(loop))
                .refersTo(bgn.text(6), null);
    }

    /** DTM*150 starts service, 151 ends it, 584 reinstates it, and 007 dates any change. */
    private @Nullable LocalDate effective(Loop loop, List<String> changes) {
        List<String> qualifiers = switch (kind(loop).request()) {
            case DROP_REQUEST -> List.of("151", "007");
            case CHANGE_REQUEST ->
                changes.contains("DTM151")
                        ? List.of("151")
                        : changes.equals(List.of("DTM150")) ? List.of("150") : List.of("007", "150");
            case REINSTATEMENT_REQUEST -> List.of("584", "150", "007");
            default -> List.of("150", "007");
        };
        return qualifiers.stream()
                .map(qualifier -> DateSegments.of(loop, qualifier))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private Purpose purpose(Loop loop) {
        return switch (loop.segment("ASI").get(1)) {
            case "7", "F", "A4", "PF", "27" -> Purpose.REQUEST;
            case "WQ" -> Purpose.ACCEPTANCE;
            case "U" -> Purpose.REFUSAL;
            case "AC" -> Purpose.PENDING;
            default -> Purpose.OTHER;
        };
    }

    private Kind kind(Loop loop) {
        Purpose purpose = purpose(loop);
        boolean request = purpose == Purpose.REQUEST
                || (purpose == Purpose.OTHER && !bgn.get(1).equals("11"));
        String service = loop.segment("LIN").get(5);
        if (Set.of("HU", "HI", "GP").contains(service)) {
            return request ? Kind.HISTORY_REQUEST : Kind.HISTORY_RESPONSE;
        }
        String action = loop.segment("ASI").get(2);
        if (action.equals("001")) {
            return request ? Kind.CHANGE_REQUEST : Kind.CHANGE_RESPONSE;
        }
        if (!service.equals("CE") && !service.isEmpty()) {
            return Kind.ACCOUNT_NOTICE;
        }
        return switch (action) {
            case "021" -> request ? Kind.ENROLLMENT_REQUEST : Kind.ENROLLMENT_RESPONSE;
            case "024" -> request ? Kind.DROP_REQUEST : Kind.DROP_RESPONSE;
            case "025" -> request ? Kind.REINSTATEMENT_REQUEST : Kind.REINSTATEMENT_RESPONSE;
            case "029" -> request ? Kind.HISTORY_REQUEST : Kind.HISTORY_RESPONSE;
            default -> Kind.ACCOUNT_NOTICE;
        };
    }

    /** Either party may change or drop, but only the utility gives a drop its end date. It also enrolls a customer who moves. */
    private @Nullable Role sender(Loop loop) {
        boolean move = loop.segment("ASI").get(1).equals("27") || loop.first("REF", "45") != null;
        return switch (kind(loop)) {
            case ENROLLMENT_REQUEST -> move ? heading.senderOr(Role.SUPPLIER) : Role.SUPPLIER;
            case ENROLLMENT_RESPONSE -> heading.senderOr(Role.UTILITY);
            case HISTORY_REQUEST, REINSTATEMENT_RESPONSE -> Role.SUPPLIER;
            case HISTORY_RESPONSE -> Role.UTILITY;
            case REINSTATEMENT_REQUEST -> heading.senderOr(Role.UTILITY);
            case DROP_REQUEST, DROP_RESPONSE ->
                heading.senderOr(loop.first("DTM", "151") != null ? Role.UTILITY : Role.SUPPLIER);
            default -> heading.sender();
        };
    }

    /** REF*NR is the budget status. REF*RP is the residential share, as a flag or as a fraction. */
    private static Terms terms(Loop loop) {
        BigDecimal share = loop.segment("REF", "RP").decimal(2);
        Boolean residential = share != null ? Boolean.valueOf(share.signum() > 0) : flag(loop.ref("RP"));
        return CommonElements.terms(loop)
                .over(new Terms(null, null, flag(loop.ref("NR")), residential, loop.ref("RB")));
    }

    private static @Nullable Boolean flag(@Nullable String code) {
        return switch (Objects.toString(code, "")) {
            case "Y" -> true;
            case "N" -> false;
            default -> null;
        };
    }
}
