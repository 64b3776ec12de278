package org.billwright.replies;

import org.billwright.ledger.evaluations.Recording;
import org.jspecify.annotations.Nullable;

/** The ids of our own 824s and 814s: the evaluation's id and a count. That is how one is known when it is fed back. */
public final class ReplyIds {
    private final String evaluation;
    private int issued;

    public ReplyIds(String evaluation) {
        this.evaluation = evaluation;
    }

    public String next() {
        return evaluation + ++issued;
    }

    /** The evaluation that would have issued this id; null if none could have. */
    public static @Nullable String evaluationOf(@Nullable String id) {
        return id == null || id.length() <= Recording.ID_LENGTH ? null : id.substring(0, Recording.ID_LENGTH);
    }
}
