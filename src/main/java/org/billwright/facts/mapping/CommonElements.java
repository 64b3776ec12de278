package org.billwright.facts.mapping;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.lang3.EnumUtils;
import org.billwright.facts.Biller;
import org.billwright.facts.Commodity;
import org.billwright.facts.Terms;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;
import org.jspecify.annotations.Nullable;

/** The elements that several sets carry in the same way. */
final class CommonElements {

    private CommonElements() {}

    static List<String> refs(Loop loop, String qualifier) {
        return loop.all("REF").stream()
                .filter(ref -> ref.qualifier().equals(qualifier))
                .map(ref -> ref.get(2))
                .filter(value -> !value.isEmpty())
                .toList();
    }

    static @Nullable Commodity commodity(@Nullable String code) {
        return switch (Objects.toString(code, "").toUpperCase(Locale.ROOT)) {
            case "EL", "ELECTRIC" -> Commodity.ELECTRIC;
            case "GAS" -> Commodity.GAS;
            default -> null;
        };
    }

    static @Nullable Commodity commodityOfUnit(String unit) {
        return switch (unit) {
            case "KH", "K1", "K2", "K3", "K4", "K5" -> Commodity.ELECTRIC;
            case "HH", "TD", "TZ" -> Commodity.GAS;
            default -> null;
        };
    }

    static Terms terms(Loop loop) {
        Biller presenter = EnumUtils.getEnum(Biller.class, loop.ref("BLT"));
        Biller calculator = EnumUtils.getEnum(Biller.class, loop.ref("PC"));
        if (calculator == null && presenter != null && presenter != Biller.LDC) {
            // Only a utility that presents the bill can calculate the other party's charges.
            calculator = Biller.DUAL;
        }
        return new Terms(presenter, calculator == Biller.ESP ? null : calculator, null, null, null);
    }

    /** Zero where none is stated. */
    static BigDecimal amount(Segment segment, int n) {
        return Objects.requireNonNullElse(segment.decimal(n), BigDecimal.ZERO);
    }

    /** MEA03 of the first MEA with this MEA02; 1 if there is none. */
    static BigDecimal factor(List<Segment> segments, String kind) {
        for (Segment segment : segments) {
            if (segment.id().equals("MEA") && segment.get(2).equals(kind)) {
                return Objects.requireNonNullElse(segment.decimal(3), BigDecimal.ONE);
            }
        }
        return BigDecimal.ONE;
    }
}
