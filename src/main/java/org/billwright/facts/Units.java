package org.billwright.facts;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The units of measure of X12 element 355 that usage comes in. */
public final class Units {
    private static final Set<String> ENERGY = Set.of("KH", "HH", "TD", "TZ");

    private Units() {}

    /** Kilowatt hours, and the three units of gas. */
    public static boolean isEnergy(@Nullable String code) {
        return code != null && ENERGY.contains(code);
    }

    /** As on a bill. A code that is not known stays as it is. */
    public static String words(String code) {
        return switch (code) {
            case "KH" -> "kWh";
            case "K1" -> "kW";
            case "K2" -> "kVAR";
            case "K3" -> "kVARh";
            case "K4" -> "kVA";
            case "HH" -> "ccf";
            case "TD" -> "therms";
            case "TZ" -> "Mcf";
            default -> code;
        };
    }
}
