package org.billwright.x12;

import java.util.regex.Pattern;
import org.billwright.x12.Part.Need;
import org.billwright.x12.SyntaxFault.Place;

/** Puts what is wrong with the order of a transaction's segments into words. */
final class StructureFaults {
    private static final Pattern SEGMENT_ID = Pattern.compile("[A-Z][A-Z0-9]{1,2}");

    private final Grammar grammar;
    private final Faults faults;

    StructureFaults(Grammar grammar, Faults faults) {
        this.grammar = grammar;
        this.faults = faults;
    }

    /** A segment that we do not know may be one that the partners have agreed on. What is no segment at all is damage. */
    void unknown(Segment segment) {
        if (!SEGMENT_ID.matcher(segment.id()).matches()) {
            faults.error(
                    Cause.SEGMENT_UNKNOWN,
                    Place.of(segment),
                    "Segment " + segment.position() + " begins " + Characters.quoted(segment.id())
                            + ", which is no segment id. Look for a terminator inside the text before it,"
                            + " or a missing separator.");
            return;
        }
        faults.warn(
                Grammar.anyHas(segment.id()) ? Cause.SEGMENT_FOREIGN : Cause.SEGMENT_UNKNOWN,
                Place.of(segment),
                name(segment) + " is not a segment of the " + grammar.set()
                        + " in X12 004010. Ask the sender what it is meant to say.");
    }

    void missing(Part part, Segment foundInstead) {
        faults.add(new SyntaxFault(
                Cause.SEGMENT_MISSING,
                part.need() != Need.DISPENSABLE,
                "The " + Glossary.label(part.id()) + " segment is missing: the " + grammar.set()
                        + " needs it before segment " + foundInstead.position() + " (" + foundInstead.id()
                        + "). The sender must add it.",
                new Place(foundInstead.position(), part.id(), null, null)));
    }

    void repeated(Segment segment, Part part) {
        faults.error(
                part.isLoop() ? Cause.LOOP_REPEATED : Cause.SEGMENT_REPEATED,
                Place.of(segment),
                name(segment) + " is one too many: the " + grammar.set() + " allows " + part.max() + " " + part.id()
                        + (part.isLoop() ? " loop(s)" : " segment(s)") + " here. The sender must leave out the rest.");
    }

    void outOfOrder(Segment segment, Segment previous) {
        faults.error(
                Cause.SEGMENT_OUT_OF_ORDER,
                Place.of(segment),
                name(segment) + " is out of order: in the " + grammar.set() + " it cannot come after the "
                        + previous.id() + " at segment " + previous.position()
                        + ". The sender must move it to its place in the guide.");
    }

    private static String name(Segment segment) {
        return "Segment " + segment.position() + ", " + Glossary.label(segment.id()) + ",";
    }
}
