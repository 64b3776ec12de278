package org.billwright.web.console.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.facts.BillwrightException;

/** Sends a preview's progress ahead of its page, as HTML comments that tables.js reads while they arrive. */
final class ProgressComments implements EvaluationListener {
    private static final int STEPS = 1_000;

    private final OutputStream response;
    private int sent = -1;

    ProgressComments(OutputStream response) {
        this.response = response;
    }

    @Override
    public void progress(double share, int transactions) {
        int step = (int) (share * STEPS);
        if (step > sent) {
            sent = step;
            try {
                response.write(("<!--" + (double) step / STEPS + " " + transactions + "-->").getBytes(UTF_8));
                response.flush();
            } catch (IOException e) {
                throw new BillwrightException(BillwrightException.Reason.UNAVAILABLE, "The preview was stopped.", e);
            }
        }
    }
}
