package org.billwright.kit;

/** A utility or a supplier. The four utilities are the examples of utilities.csv. */
public record Party(String name, String duns) {
    public static final Party EXAMPLE_NY = new Party("EXAMPLE NY UTILITY", "990000011");
    public static final Party EXAMPLE_NY_PAYGP = new Party("EXAMPLE NY PAYGP UTILITY", "990000022");
    public static final Party EXAMPLE_PA = new Party("EXAMPLE PA UTILITY", "990000033");
    public static final Party EXAMPLE_PA_GAS = new Party("EXAMPLE PA GAS UTILITY", "990000044");
    public static final Party SUPPLIER = new Party("LANTERN ENERGY", "990000101");
    public static final Party OTHER_SUPPLIER = new Party("MILLRACE POWER", "990000102");

    public Party withSuffix(String plusFour) {
        return new Party(name, duns + plusFour);
    }

    String n1(String role) {
        return "N1*%s*%s*%s*%s".formatted(role, name, qualifier(), duns);
    }

    String nm1(String role) {
        return "NM1*%s*3*%s*****%s*%s".formatted(role, name, qualifier(), duns);
    }

    /** ISA05 or ISA07 and the padded id that follows it. */
    String address() {
        return "%s*%-15s".formatted(duns.length() > 9 ? "14" : "01", duns);
    }

    private String qualifier() {
        return duns.length() > 9 ? "9" : "1";
    }
}
