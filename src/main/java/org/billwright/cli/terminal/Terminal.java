package org.billwright.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.time.Clock;
import org.apache.commons.io.output.ProxyOutputStream;
import org.billwright.app.LedgerLocation;
import org.billwright.facts.BillwrightException;
import org.billwright.output.json.Json;
import org.billwright.output.text.ControlEscapingWriter;
import picocli.CommandLine.Model.CommandSpec;

/** What a command has of the world outside: its three streams and the time. */
public final class Terminal {
    /** Stops a command whose result has nowhere to go. A PrintWriter would swallow an IOException. */
    public static final class OutputFailure extends BillwrightException {
        private static final long serialVersionUID = 1L;

        OutputFailure(IOException cause) {
            super(Reason.UNAVAILABLE, "The result could not be written in full: " + cause.getMessage() + ".", cause);
        }
    }

    /** The root command, from which every other gets its terminal. */
    public interface Owner {
        Terminal terminal();
    }

    private final InputStream in;
    private final PrintWriter out;
    private final PrintWriter err;
    private final PrintWriter statusLine;
    private final Clock clock;
    private final boolean watched;
    private int statusWidth;

    /** It is watched if standard error is a screen, on which a line can be redrawn. */
    public Terminal(InputStream in, OutputStream out, OutputStream err, Clock clock, boolean watched) {
        this(in, out, err, UTF_8, clock, watched);
    }

    Terminal(InputStream in, OutputStream out, OutputStream err, Charset charset, Clock clock, boolean watched) {
        this.in = in;
        this.out = new PrintWriter(
                new ControlEscapingWriter(new BufferedWriter(new OutputStreamWriter(strict(out), charset))));
        this.statusLine = new PrintWriter(new OutputStreamWriter(err, charset));
        this.err = new PrintWriter(new ControlEscapingWriter(statusLine), true);
        this.clock = clock;
        this.watched = watched;
    }

    /** The terminal of a command, or of one of its mixins. */
    public static Terminal of(CommandSpec spec) {
        return ((Owner) spec.commandLine().getCommandSpec().root().userObject()).terminal();
    }

    public static Terminal system() {
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                System.err,
                TerminalDetector.charset(),
                Clock.systemUTC(),
                TerminalDetector.showsStandardError());
    }

    public InputStream in() {
        return in;
    }

    /** For the result alone. Control characters are written as escapes, so no text can move the cursor. */
    public PrintWriter out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    public Clock clock() {
        return clock;
    }

    public void printJson(Object value) {
        Json.print(value, out);
    }

    /** Tells the user something that is not part of the result. */
    public void warn(String message) {
        status("");
        err.println("billwright: " + LedgerLocation.withoutPasswords(message));
    }

    /** Redraws one line of progress if a person is watching. An empty text clears it. */
    public void status(String text) {
        if (watched && (statusWidth > 0 || !text.isEmpty())) {
            String shown = ControlEscapingWriter.oneLine(text);
            statusLine.print("\r" + " ".repeat(statusWidth) + "\r" + shown);
            statusLine.flush();
            statusWidth = shown.length();
        }
    }

    public void flush() {
        out.flush();
    }

    private static OutputStream strict(OutputStream out) {
        return new ProxyOutputStream(out) {
            private boolean told;

            @Override
            protected void handleIOException(IOException e) {
                if (!told) {
                    told = true;
                    throw new OutputFailure(e);
                }
            }
        };
    }
}
