package org.billwright.facts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;

/** The segments of the transaction or line being judged, for rules that look at them or point to one. */
public final class Sent {
    private final Loop loop;
    private final Map<String, List<Segment>> byId = new HashMap<>();

    public Sent(Loop loop) {
        this.loop = loop;
    }

    /** The first such segment's element; the segment is written as {@code TDS} or {@code REF*12}. */
    public Place at(String segment, int element) {
        Locator locator = Locator.of(segment, element);
        List<Segment> found = find(locator);
        return found.isEmpty() ? new Place(null, locator.elementName()) : Place.of(found.get(0), element);
    }

    public boolean has(String segment, int element) {
        return !values(Locator.of(segment, element)).isEmpty();
    }

    public Place atAccount() {
        return switch (loop.id()) {
            case "RMR" -> at("RMR", 2);
            case "CS" -> at("CS", 5);
            default -> at("REF*12", 2);
        };
    }

    public Place atCommodity() {
        return switch (loop.id().equals("ST") ? loop.head().qualifier() : "") {
            case "810" -> at("IT1", 7);
            case "814" -> at("LIN", 3);
            case "867" -> has("PTD", 5) ? at("PTD", 5) : at("QTY", 3);
            default -> at("REF*QY", 2);
        };
    }

    /** The transaction's own id, or the start of a line. */
    public Place atReference() {
        if (!loop.id().equals("ST")) {
            return Place.of(loop.head(), 0);
        }
        return switch (loop.head().qualifier()) {
            case "810" -> at("BIG", 2);
            case "867" -> at("BPT", 2);
            case "820" -> at("TRN", 2);
            case "248" -> at("BHT", 3);
            case "850" -> at("BEG", 3);
            case "997" -> at("AK1", 2);
            default -> at("BGN", 2);
        };
    }

    /** Where the segment, or the element in some occurrence of it, is missing: at most one place. */
    public List<Place> gaps(Locator locator) {
        List<Segment> found = find(locator);
        if (found.isEmpty()) {
            return List.of(new Place(loop.id().equals("ST") ? null : loop.head(), locator.elementName()));
        }
        for (Segment segment : found) {
            if (locator.element() > 0 && segment.get(locator.element()).isEmpty()) {
                return List.of(Place.of(segment, locator.element()));
            }
        }
        return List.of();
    }

    /** Each different value at its first place. A segment as a whole has its id for a value. */
    public List<Value> values(Locator locator) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (Segment segment : find(locator)) {
            String text = locator.element() == 0 ? segment.id() : segment.get(locator.element());
            if (!text.isEmpty() && !values.containsKey(text)) {
                values.put(text, new Value(text, Place.of(segment, locator.element())));
            }
        }
        return List.copyOf(values.values());
    }

    private List<Segment> find(Locator locator) {
        List<Segment> segments = byId.computeIfAbsent(locator.segment(), loop::all);
        if (locator.qualifier() == null) {
            return segments;
        }
        List<Segment> found = new ArrayList<>(1);
        for (Segment segment : segments) {
            if (locator.matches(segment)) {
                found.add(segment);
            }
        }
        return found;
    }
}
