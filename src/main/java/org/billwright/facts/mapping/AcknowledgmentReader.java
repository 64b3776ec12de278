package org.billwright.facts.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.billwright.facts.Acknowledgment;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Place;
import org.billwright.facts.Purpose;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;
import org.jspecify.annotations.Nullable;

/** Reads a 997 or a 999 of any version. It goes by segments, since only the loops of a 997 in 004010 are known. */
final class AcknowledgmentReader {

    private final List<Acknowledgment.Rejection> rejections = new ArrayList<>();
    private final List<String> accepted = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private Segment ak2 = Segment.ABSENT;
    private Segment ak3 = Segment.ABSENT;

    private AcknowledgmentReader() {}

    static Acknowledgment read(Loop body, TransactionHeading heading) {
        AcknowledgmentReader reader = new AcknowledgmentReader();
        body.segments().forEach(reader::take);
        Segment ak1 = body.segment("AK1");
        Segment ak9 = body.segment("AK9");
        boolean groupRejected = isRejection(ak9);
        int unnamed = ak9.get(1).equals("P") ? reader.unnamed(ak9) : 0;
        boolean rejects = groupRejected || unnamed > 0 || !reader.rejections.isEmpty();
        Item item = heading.item(Kind.ACKNOWLEDGMENT, rejects ? Purpose.REFUSAL : Purpose.ACCEPTANCE, heading.sender())
                .refersTo(ak1.text(2), null)
                .build();
        return new Acknowledgment(
                item,
                heading.parties(),
                ak1.get(1),
                ak1.get(2),
                groupRejected,
                reader.rejections.stream()
                        .map(Acknowledgment.Rejection::control)
                        .toList(),
                reader.rejections,
                reader.accepted,
                unnamed,
                count(ak9, 2),
                count(ak9, 4),
                ReasonCodes.join(codes(ak9, 5)));
    }

    private void take(Segment segment) {
        switch (segment.id()) {
            case "AK2" -> {
                ak2 = segment;
                faults.clear();
            }
            case "AK3", "IK3" -> {
                ak3 = segment;
                faults.add(
                        "segment %s (%s): %s".formatted(segment.get(2), segment.get(1), ReasonCodes.code(segment, 4)));
            }
            case "AK4", "IK4" ->
                faults.add(ak3.get(1) + StringUtils.leftPad(segment.component(1, 1), 2, '0')
                        + (segment.text(4) == null ? "" : " is \"" + segment.get(4) + '"') + ": "
                        + ReasonCodes.code(segment, 3));
            case "AK5", "IK5" -> {
                if (isRejection(segment)) {
                    String reason = ReasonCodes.join(Stream.concat(codes(segment, 2), faults.stream()));
                    rejections.add(new Acknowledgment.Rejection(ak2.get(1), ak2.get(2), reason, Place.of(segment, 1)));
                } else {
                    accepted.add(ak2.get(2));
                }
            }
            default -> {}
        }
    }

    /** A partial acceptance rejects at least one, whatever its counts say. */
    private int unnamed(Segment ak9) {
        Integer received = count(ak9, 3);
        Integer passed = count(ak9, 4);
        int rejected = received == null || passed == null ? 0 : received - passed;
        return Math.max(0, Math.max(rejected, 1) - rejections.size());
    }

    private static Stream<String> codes(Segment trailer, int first) {
        return IntStream.rangeClosed(first, trailer.elements().size()).mapToObj(n -> ReasonCodes.code(trailer, n));
    }

    private static @Nullable Integer count(Segment ak9, int n) {
        return ak9.get(n).matches("\\d{1,9}") ? Integer.valueOf(ak9.get(n)) : null;
    }

    /** R is a plain rejection; M, W and X are rejections for security. */
    private static boolean isRejection(Segment trailer) {
        return Set.of("R", "M", "W", "X").contains(trailer.get(1));
    }
}
