package org.billwright.facts.mapping;

import java.util.List;
import java.util.Set;
import org.billwright.facts.Acknowledgment;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Purpose;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;

/** Reads a 997. */
final class AcknowledgmentReader {
    private AcknowledgmentReader() {}

    static Acknowledgment read(Loop body, Heading heading) {
        Segment ak1 = Elements.first(body, "AK1");
        List<String> refused = body.loops("AK2").stream()
                .filter(loop -> refuses(Elements.first(loop, "AK5")))
                .map(loop -> loop.head().get(2))
                .toList();
        boolean groupRefused = refuses(Elements.first(body, "AK9"));
        Purpose purpose = groupRefused || !refused.isEmpty() ? Purpose.REFUSAL : Purpose.ACCEPTANCE;
        Item item = heading.item(Kind.ACKNOWLEDGMENT, purpose, heading.sender())
                .refersTo(ak1.text(2), null)
                .build();
        return new Acknowledgment(item, heading.parties(), ak1.get(1), ak1.get(2), groupRefused, refused);
    }

    /** R is a plain rejection; M, W and X are rejections for security. */
    private static boolean refuses(Segment trailer) {
        return Set.of("R", "M", "W", "X").contains(trailer.get(1));
    }
}
