package org.billwright.x12.validate;

import java.util.regex.Pattern;
import org.billwright.x12.Segment;
import org.billwright.x12.SyntaxFault;
import org.billwright.x12.SyntaxFault.Location;
import org.billwright.x12.SyntaxFaultKind;
import org.billwright.x12.X12Characters;
import org.billwright.x12.validate.StructureNode.Requirement;

/** Puts what is wrong with the order of a transaction's segments into words. */
record StructureFaultReporter(TransactionSetSpec spec, SyntaxFaultCollector faults) {
    private static final Pattern SEGMENT_ID = Pattern.compile("[A-Z][A-Z0-9]{1,2}");

    /** A segment that we do not know may be one that the partners have agreed on. What is no segment at all is damage. */
    void unknown(Segment segment) {
        if (!SEGMENT_ID.matcher(segment.id()).matches()) {
            faults.error(
                    SyntaxFaultKind.SEGMENT_UNKNOWN,
                    Location.of(segment),
                    "Segment " + segment.position() + " begins " + X12Characters.quoted(segment.id())
                            + ", which is no segment id. Look for a terminator inside the text before it,"
                            + " or a missing separator.");
            return;
        }
        faults.warn(
                TransactionSetSpec.anyHas(segment.id())
                        ? SyntaxFaultKind.SEGMENT_FOREIGN
                        : SyntaxFaultKind.SEGMENT_UNKNOWN,
                Location.of(segment),
                name(segment) + " is not a segment of the " + spec.set()
                        + " in X12 004010. Ask the sender what it is meant to say.");
    }

    void missing(StructureNode node, Segment foundInstead) {
        faults.add(new SyntaxFault(
                SyntaxFaultKind.SEGMENT_MISSING,
                node.requirement() != Requirement.DISPENSABLE,
                "The " + X12Dictionary.label(node.id()) + " segment is missing: the " + spec.set()
                        + " needs it before segment " + foundInstead.position() + " (" + foundInstead.id()
                        + "). The sender must add it.",
                new Location(foundInstead.position(), node.id(), null, null)));
    }

    void repeated(Segment segment, StructureNode node) {
        faults.error(
                node.isLoop() ? SyntaxFaultKind.LOOP_REPEATED : SyntaxFaultKind.SEGMENT_REPEATED,
                Location.of(segment),
                name(segment) + " is one too many: the " + spec.set() + " allows " + node.max() + " " + node.id()
                        + (node.isLoop() ? " loop(s)" : " segment(s)") + " here. The sender must leave out the rest.");
    }

    void outOfOrder(Segment segment, Segment previous) {
        faults.error(
                SyntaxFaultKind.SEGMENT_OUT_OF_ORDER,
                Location.of(segment),
                name(segment) + " is out of order: in the " + spec.set() + " it cannot come after the "
                        + previous.id() + " at segment " + previous.position()
                        + ". The sender must move it to its place in the guide.");
    }

    private static String name(Segment segment) {
        return "Segment " + segment.position() + ", " + X12Dictionary.label(segment.id()) + ",";
    }
}
