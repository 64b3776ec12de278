package org.billwright.x12;

/** The kinds of syntax fault, each with the code under which a TA1 or a 997 reports it. */
public enum Cause {
    /** The file is not X12 at all. */
    NOT_X12(Report.NONE, ""),
    /** The file was read in spite of its form. */
    REPAIRED(Report.NONE, ""),
    /** Data stands where no envelope or transaction accounts for it. */
    STRAY_DATA(Report.NONE, ""),
    /** The transaction lies in a group or an interchange that is rejected. */
    ENVELOPE_REJECTED(Report.NONE, "");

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
