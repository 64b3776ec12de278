package org.billwright.replies;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.billwright.facts.AccountAction;
import org.billwright.facts.Duns;
import org.billwright.facts.Item;
import org.billwright.facts.Role;
import org.billwright.facts.Transaction;
import org.billwright.rules.facts.Ruling;
import org.billwright.tables.UtilityProfile;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;
import org.jspecify.annotations.Nullable;

/** The segments that an 824 and an 814 response have in common. */
public record ReplySegments(EvaluatedTransaction evaluated, Transaction transaction, ReplyIds ids, LocalDate today) {
    /** N104 is required of a reply even when its absence is the very fault. */
    private static final String UNKNOWN_PARTY = "UNKNOWN";

    /** The set that answers the transaction. */
    String set() {
        return transaction instanceof AccountAction ? "814" : "824";
    }

    /** Passes on the body of each reply that the transaction calls for. */
    void write(Consumer<List<Segment>> bodies) {
        if (transaction instanceof AccountAction action) {
            Reply814Writer.of(this, evaluated, action).ifPresent(bodies);
        } else {
            Reply824Writer.write(this, evaluated, transaction, bodies);
        }
    }

    /** BGN and the two parties. */
    List<Segment> heading(String originalId, String action) {
        List<Segment> segments = new ArrayList<>();
        segments.add(Segment.of(
                "BGN",
                "11",
                ids.next(),
                today.format(DateTimeFormatter.BASIC_ISO_DATE),
                "",
                "",
                originalId,
                "",
                action));
        segments.add(party("8S", Role.UTILITY));
        segments.add(party("SJ", Role.SUPPLIER));
        return segments;
    }

    /** N102 is required, and the guides take the word NAME where the name is not known. */
    Segment customer(Loop loop) {
        Segment named = loop.first("N1", "8R");
        String name = named != null
                ? named.text(2)
                : transaction.lines().isEmpty() || transaction instanceof AccountAction
                        ? transaction.parties().customerName()
                        : null;
        return Segment.of("N1", "8R", Objects.requireNonNullElse(name, "NAME"));
    }

    /** The supplier's, the utility's and the previous account numbers, as far as they were sent. */
    static List<Segment> accountNumbers(Loop loop, Item item) {
        Segment suppliers = loop.first("REF", "11") != null ? loop.first("REF", "11") : loop.first("N9", "11");
        List<Segment> segments = new ArrayList<>();
        addReference(segments, "11", suppliers == null ? null : suppliers.text(2));
        addReference(segments, "12", item.account());
        addReference(segments, "45", item.previousAccount());
        return segments;
    }

    static void addReference(List<Segment> segments, String qualifier, @Nullable String value) {
        if (value != null) {
            segments.add(Segment.of("REF", qualifier, value));
        }
    }

    /** A team's own rule may cite a table's row in its message, which means nothing to the partner. */
    static String forPartner(Ruling ruling) {
        return ruling.message().replaceAll(" \\([\\w-]+\\.csv:\\d+\\)", "");
    }

    /** As the transaction gives it, else as the utility's row or the envelope does. */
    public static String duns(EvaluatedTransaction evaluated, Transaction transaction, Role role) {
        String stated = transaction.parties().of(role);
        if (stated != null) {
            return stated;
        }
        UtilityProfile utility = evaluated.utility();
        if (role == Role.UTILITY && utility != null && !utility.duns().isEmpty()) {
            return utility.duns().get(0);
        }
        FunctionalGroup group = evaluated.set().group();
        Role sender = transaction.item().sender();
        return group == null || sender == null ? UNKNOWN_PARTY : sender == role ? group.sender() : group.receiver();
    }

    /** N106 marks the reply's sender (41) and receiver (40), which an envelope of a service bureau does not. */
    private Segment party(String qualifier, Role role) {
        String id = duns(evaluated, transaction, role);
        Role sender = transaction.item().sender();
        Segment sent = evaluated.set().body().segments().stream()
                .filter(segment -> (segment.id().equals("N1") && segment.get(4).equals(id))
                        || (segment.id().equals("NM1") && segment.get(9).equals(id)))
                .findFirst()
                .orElse(Segment.of("N1"));
        boolean nm1 = sent.id().equals("NM1");
        String name = Objects.requireNonNullElse(sent.text(nm1 ? 3 : 2), role.name());
        String kind =
                Objects.requireNonNullElse(sent.text(nm1 ? 8 : 3), Duns.bare(id).equals(id) ? "1" : "9");
        return Segment.of("N1", qualifier, name, kind, id, "", sender == null ? "" : sender == role ? "40" : "41");
    }
}
