package org.billwright.cli;

/** The exit statuses. Of several, the highest counts. */
final class Exit {
    static final int CLEAN = 0;

    /** Something was rejected, partial, held or failed. */
    static final int FAULTS = 1;

    /** The command could not do its job. */
    static final int UNABLE = 2;

    private Exit() {}
}
