package org.billwright.cli.terminal;

import org.billwright.evaluation.BookRebuilder;

/** Tells how far a rebuild of the books has got. It writes whole lines, since a server's start is followed in a log. */
public final class RebuildProgress implements BookRebuilder.Progress {
    private static final int PERCENT_TO_A_LINE = 10;

    private final Terminal terminal;
    private int told = -1;

    public RebuildProgress(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void reached(int percent) {
        if (told < 0) {
            terminal.warn(
                    "Building the books from the ledger. If this is stopped, the next command goes on from there.");
        } else if (percent / PERCENT_TO_A_LINE > told / PERCENT_TO_A_LINE) {
            terminal.warn("Building the books: " + percent + "%");
        }
        told = percent;
    }
}
