package org.billwright.x12;

/** The kinds of syntax fault, each with the code under which a TA1 or a 997 reports it. */
public enum SyntaxFaultKind {
    /** The file is not X12 at all. */
    NOT_X12(ReplyElement.NONE, ""),
    /** The file was read in spite of its form. */
    REPAIRED(ReplyElement.NONE, ""),
    /** Data stands where no envelope or transaction accounts for it. */
    STRAY_DATA(ReplyElement.NONE, ""),
    /** Worth knowing, but no ground for a complaint to the partner. */
    IRREGULAR(ReplyElement.NONE, ""),
    /** The file holds a TA1 in which the partner objects to an earlier interchange. */
    PARTNER_OBJECTS(ReplyElement.NONE, ""),
    /** The transaction lies in a group or an interchange that is rejected. */
    ENVELOPE_REJECTED(ReplyElement.NONE, ""),

    INTERCHANGE_CONTROL_DIFFERS(ReplyElement.TA105, "001"),
    INTERCHANGE_SENDER(ReplyElement.TA105, "006"),
    INTERCHANGE_RECEIVER(ReplyElement.TA105, "008"),
    INTERCHANGE_DATE(ReplyElement.TA105, "014"),
    INTERCHANGE_TIME(ReplyElement.TA105, "015"),
    INTERCHANGE_VERSION(ReplyElement.TA105, "017"),
    INTERCHANGE_CONTROL(ReplyElement.TA105, "018"),
    TEST_INDICATOR(ReplyElement.TA105, "020"),
    GROUP_COUNT(ReplyElement.TA105, "021"),
    INTERCHANGE_STRUCTURE(ReplyElement.TA105, "022"),
    INTERCHANGE_CUT_OFF(ReplyElement.TA105, "023"),
    COMPONENT_SEPARATOR(ReplyElement.TA105, "027"),

    GROUP_KIND(ReplyElement.AK905, "1"),
    GROUP_VERSION(ReplyElement.AK905, "2"),
    GROUP_CUT_OFF(ReplyElement.AK905, "3"),
    GROUP_CONTROL_DIFFERS(ReplyElement.AK905, "4"),
    TRANSACTION_COUNT(ReplyElement.AK905, "5"),
    GROUP_CONTROL(ReplyElement.AK905, "6"),

    TRANSACTION_CUT_OFF(ReplyElement.AK502, "2"),
    TRANSACTION_CONTROL_DIFFERS(ReplyElement.AK502, "3"),
    SEGMENT_COUNT(ReplyElement.AK502, "4"),
    /** A segment or a transaction is past a limit of the reader. */
    TOO_LARGE(ReplyElement.AK502, "5"),
    TRANSACTION_KIND(ReplyElement.AK502, "6"),
    TRANSACTION_CONTROL(ReplyElement.AK502, "7"),
    TRANSACTION_CONTROL_REPEATED(ReplyElement.AK502, "23"),

    SEGMENT_UNKNOWN(ReplyElement.AK304, "1"),
    SEGMENT_MISSING(ReplyElement.AK304, "3"),
    LOOP_REPEATED(ReplyElement.AK304, "4"),
    SEGMENT_REPEATED(ReplyElement.AK304, "5"),
    SEGMENT_FOREIGN(ReplyElement.AK304, "6"),
    SEGMENT_OUT_OF_ORDER(ReplyElement.AK304, "7"),

    ELEMENT_MISSING(ReplyElement.AK403, "1"),
    CONDITIONAL_ELEMENT_MISSING(ReplyElement.AK403, "2"),
    TOO_MANY_ELEMENTS(ReplyElement.AK403, "3"),
    ELEMENT_TOO_SHORT(ReplyElement.AK403, "4"),
    ELEMENT_TOO_LONG(ReplyElement.AK403, "5"),
    INVALID_CHARACTER(ReplyElement.AK403, "6"),
    INVALID_DATE(ReplyElement.AK403, "8"),
    INVALID_TIME(ReplyElement.AK403, "9"),
    EXCLUSION_BROKEN(ReplyElement.AK403, "10");

    /** The element that carries the code. */
    public enum ReplyElement {
        NONE,
        TA105,
        AK905,
        AK502,
        AK304,
        AK403
    }

    private final ReplyElement replyElement;
    private final String code;

    SyntaxFaultKind(ReplyElement replyElement, String code) {
        this.replyElement = replyElement;
        this.code = code;
    }

    public ReplyElement replyElement() {
        return replyElement;
    }

    public String code() {
        return code;
    }
}
