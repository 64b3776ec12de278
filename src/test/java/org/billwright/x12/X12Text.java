package org.billwright.x12;

/** Small X12 files as text, with * and > for separators and a ~ and a line feed after each segment. */
public final class X12Text {
    public static final String ISA =
            "ISA*00*          *00*          *01*990000101      *14*990000001ABCD  *260203*0915*U*00401*000000042*0*P*>~\n";

    /** The segments between ST and SE, divided by ~. */
    public static final String INVOICE = "BIG*20260203*INV1***USE1**ME*00~REF*12*0012345678~N1*8R*ISAAC BELL"
            + "~IT1*1*****SV*EL*C3*ACCOUNT~TXI*LS*4*.04****A*100~DTM*150*20260101~SLN*1**A~SAC*C**EU*ENC001*10000"
            + "~TDS*10400~CTT*1";

    private X12Text() {}

    public static String set(String set, String control, String body) {
        int count = body.split("~", -1).length + 2;
        return ("ST*" + set + "*" + control + "~" + body + "~SE*" + count + "*" + control + "~").replace("~", "~\n");
    }

    public static String invoice(String control) {
        return set("810", control, INVOICE);
    }

    public static String group(String kind, int control, String... sets) {
        return "GS*" + kind + "*SUPPLIER*UTILITY*20260203*0915*" + control + "*X*004010~\n" + String.join("", sets)
                + "GE*" + sets.length + "*" + control + "~\n";
    }

    public static String interchange(String... groups) {
        return ISA + String.join("", groups) + "IEA*" + groups.length + "*000000042~\n";
    }

    /** A clean file with two invoices. */
    public static String invoices() {
        return interchange(group("IN", 7, invoice("0001"), invoice("0002")));
    }
}
