package org.billwright.facts;

/** What a transaction is for, more finely than its X12 set says. */
public enum Kind implements Labelled {
    ENROLLMENT_REQUEST("814"),
    ENROLLMENT_RESPONSE("814"),
    CHANGE_REQUEST("814"),
    CHANGE_RESPONSE("814"),
    DROP_REQUEST("814"),
    DROP_RESPONSE("814"),
    REINSTATEMENT_REQUEST("814"),
    REINSTATEMENT_RESPONSE("814"),
    HISTORY_REQUEST("814"),
    HISTORY_RESPONSE("814"),
    /** Any other 814, such as an advance notice of a drop. */
    ACCOUNT_NOTICE("814"),
    MONTHLY_USAGE("867"),
    INTERVAL_USAGE("867"),
    HISTORICAL_USAGE("867"),
    /** Opens a bill window for a bill that is issued without a meter reading. */
    INTERIM_NOTICE("867"),
    INVOICE("810"),
    REMITTANCE("820"),
    ASSIGNMENT("248"),
    /** The utility reports what customers paid. */
    PAYMENT_ADVISEMENT("568"),
    /** The supplier reports a balance or an adjustment. */
    RECEIVABLES_ADVISEMENT("568"),
    APPLICATION_ADVICE("824"),
    POSITIVE_NOTIFICATION("824"),
    ACKNOWLEDGMENT("997"),
    DELIVERY_REQUIREMENT("850");

    private final String set;

    Kind(String set) {
        this.set = set;
    }

    /** The X12 transaction set that carries it. */
    public String set() {
        return set;
    }

    /** Whether this is an 867 that an invoice may follow. */
    public boolean billable() {
        return this == MONTHLY_USAGE || this == INTERVAL_USAGE || this == INTERIM_NOTICE;
    }

    /** Whether this is an 824 or a 997, which acts on other transactions. */
    public boolean answers() {
        return set.equals("824") || set.equals("997");
    }

    /** Whether each line of this kind stands or falls on its own. */
    public boolean linesStandAlone() {
        return set.equals("820") || set.equals("568");
    }

    /** Of an 814 response, the request that it answers; any other kind is its own. */
    public Kind request() {
        return switch (this) {
            case ENROLLMENT_RESPONSE -> ENROLLMENT_REQUEST;
            case CHANGE_RESPONSE -> CHANGE_REQUEST;
            case DROP_RESPONSE -> DROP_REQUEST;
            case REINSTATEMENT_RESPONSE -> REINSTATEMENT_REQUEST;
            case HISTORY_RESPONSE -> HISTORY_REQUEST;
            default -> this;
        };
    }
}
