package org.billwright.facts.mapping;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.billwright.facts.Place;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;
import org.jspecify.annotations.Nullable;

/** A quantity of one QTY loop. One market states it in QTY02, and the other in MEA03. */
record Quantity(
        String unit, BigDecimal value, @Nullable String register, boolean received, Segment segment, int element) {
    /** QTY*FL counts service points and QTY*QP numbers an interval; the usage is then in the MEA segments. */
    private static final Set<String> NOT_USAGE = Set.of("FL", "QP");

    private static final int TOTAL = 2;

    private static final Set<String> RECEIVED = Set.of("87", "9H");

    static List<Quantity> in(Loop loop) {
        Segment qty = loop.head();
        boolean received = RECEIVED.contains(qty.qualifier());
        List<Quantity> measured = new ArrayList<>(1);
        for (Segment mea : loop.segments()) {
            BigDecimal value = mea.id().equals("MEA") && mea.get(2).equals("PRQ") ? mea.decimal(3) : null;
            if (value != null) {
                measured.add(new Quantity(mea.component(4, 1), value, mea.text(7), received, mea, 3));
            }
        }
        BigDecimal value = qty.decimal(2);
        String unit = qty.component(3, 1);
        if (value == null || unit.isEmpty() || NOT_USAGE.contains(qty.qualifier())) {
            return measured;
        }
        // A lone MEA describes the QTY itself. Several divide it into registers, of which a total only repeats it.
        boolean lone =
                measured.stream().filter(other -> other.unit.equals(unit)).count() == 1;
        String register = null;
        for (Iterator<Quantity> others = measured.iterator(); others.hasNext(); ) {
            Quantity other = others.next();
            if (other.unit.equals(unit) && (lone || rank(other.register) == TOTAL)) {
                register = other.register;
                others.remove();
            }
        }
        measured.add(0, new Quantity(unit, value, register, received, qty, 2));
        return measured;
    }

    /** QTY*D1 and MEA*BR say what was billed, which may differ from what was measured. */
    boolean billed() {
        return segment.qualifier().equals(segment.id().equals("QTY") ? "D1" : "BR");
    }

    Place place() {
        return Place.of(segment, element);
    }

    /** How much a time-of-use code covers. 51 is the total, and 57, 58, 88 and 92 are those of a season or a tension. */
    static int rank(@Nullable String register) {
        return switch (Objects.toString(register, "51")) {
            case "51" -> TOTAL;
            case "57", "58", "88", "92" -> 1;
            default -> 0;
        };
    }
}
