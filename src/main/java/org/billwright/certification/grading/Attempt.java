package org.billwright.certification.grading;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One transaction that was sent for a frame, the 997 that answered it, and why it did not pass if it did not. */
public record Attempt(
        Status status, Citation transaction, @Nullable Citation acknowledgment, List<String> problems) {
    /** Where it is, and what is wrong with it. */
    public String words() {
        return transaction.words() + ". " + String.join(" ", problems);
    }
}
