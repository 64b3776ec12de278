package org.billwright.cli.terminal;

import java.time.Duration;
import java.time.Instant;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.output.Formats;

/** Shows how far a long file has got. A short one is done before anything shows. */
public final class ProgressLine implements EvaluationListener {
    private static final Duration PAUSE = Duration.ofMillis(250);

    /** The line must not wrap, or it cannot be redrawn. */
    private static final int MAX_NAME_LENGTH = 40;

    private final Terminal terminal;
    private final String name;
    private Instant due;

    public ProgressLine(Terminal terminal, String name) {
        this.terminal = terminal;
        this.name = name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH));
        this.due = terminal.clock().instant().plus(PAUSE);
    }

    @Override
    public void progress(double share, int transactions) {
        Instant now = terminal.clock().instant();
        if (!now.isBefore(due)) {
            due = now.plus(PAUSE);
            terminal.status(name + ": " + (int) (share * 100) + "%, " + Formats.count(transactions, "transaction"));
        }
    }
}
