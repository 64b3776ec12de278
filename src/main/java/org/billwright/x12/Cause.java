package org.billwright.x12;

/** The kinds of syntax fault, each with the code under which a TA1 or a 997 reports it. */
public enum Cause {
    /** The file is not X12 at all. */
    NOT_X12(Report.NONE, ""),
    /** The file was read in spite of its form. */
    REPAIRED(Report.NONE, ""),
    /** Data stands where no envelope or transaction accounts for it. */
    STRAY_DATA(Report.NONE, ""),
    /** Worth knowing, but no ground for a complaint to the partner. */
    IRREGULAR(Report.NONE, ""),
    /** The file holds a TA1 in which the partner objects to an earlier interchange. */
    PARTNER_OBJECTS(Report.NONE, ""),
    /** The transaction lies in a group or an interchange that is rejected. */
    ENVELOPE_REJECTED(Report.NONE, ""),

    INTERCHANGE_CONTROL_DIFFERS(Report.TA105, "001"),
    INTERCHANGE_SENDER(Report.TA105, "006"),
    INTERCHANGE_RECEIVER(Report.TA105, "008"),
    INTERCHANGE_DATE(Report.TA105, "014"),
    INTERCHANGE_TIME(Report.TA105, "015"),
    INTERCHANGE_VERSION(Report.TA105, "017"),
    INTERCHANGE_CONTROL(Report.TA105, "018"),
    TEST_INDICATOR(Report.TA105, "020"),
    GROUP_COUNT(Report.TA105, "021"),
    INTERCHANGE_STRUCTURE(Report.TA105, "022"),
    INTERCHANGE_CUT_OFF(Report.TA105, "023"),
    COMPONENT_SEPARATOR(Report.TA105, "027"),

    GROUP_KIND(Report.AK905, "1"),
    GROUP_VERSION(Report.AK905, "2"),
    GROUP_CUT_OFF(Report.AK905, "3"),
    GROUP_CONTROL_DIFFERS(Report.AK905, "4"),
    TRANSACTION_COUNT(Report.AK905, "5"),
    GROUP_CONTROL(Report.AK905, "6"),

    TRANSACTION_CUT_OFF(Report.AK502, "2"),
    TRANSACTION_CONTROL_DIFFERS(Report.AK502, "3"),
    SEGMENT_COUNT(Report.AK502, "4"),
    /** A segment or a transaction is past its {@link Limits}. */
    TOO_LARGE(Report.AK502, "5"),
    TRANSACTION_KIND(Report.AK502, "6"),
    TRANSACTION_CONTROL(Report.AK502, "7"),
    TRANSACTION_CONTROL_REPEATED(Report.AK502, "23"),

    SEGMENT_UNKNOWN(Report.AK304, "1"),
    SEGMENT_MISSING(Report.AK304, "3"),
    LOOP_REPEATED(Report.AK304, "4"),
    SEGMENT_REPEATED(Report.AK304, "5"),
    SEGMENT_FOREIGN(Report.AK304, "6"),
    SEGMENT_OUT_OF_ORDER(Report.AK304, "7"),

    ELEMENT_MISSING(Report.AK403, "1"),
    CONDITIONAL_ELEMENT_MISSING(Report.AK403, "2"),
    TOO_MANY_ELEMENTS(Report.AK403, "3"),
    ELEMENT_TOO_SHORT(Report.AK403, "4"),
    ELEMENT_TOO_LONG(Report.AK403, "5"),
    INVALID_CHARACTER(Report.AK403, "6"),
    INVALID_DATE(Report.AK403, "8"),
    INVALID_TIME(Report.AK403, "9"),
    EXCLUSION_BROKEN(Report.AK403, "10");

    /** The element that carries the code. */
    enum Report {
        NONE,
        TA105,
        AK905,
        AK502,
        AK304,
        AK403
    }

    private final Report report;
    private final String code;

    Cause(Report report, String code) {
        this.report = report;
        this.code = code;
    }

    Report report() {
        return report;
    }

    String code() {
        return code;
    }
}
