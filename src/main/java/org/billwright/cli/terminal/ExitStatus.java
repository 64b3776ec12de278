package org.billwright.cli.terminal;

/** The exit statuses. Of several, the highest counts. */
public final class ExitStatus {
    public static final int CLEAN = 0;

    /** Something was rejected, partial, held or failed. */
    public static final int FAULTS = 1;

    /** The command could not do its job. */
    public static final int UNABLE = 2;

    private ExitStatus() {}
}
