package org.billwright.evaluation;

import org.billwright.replies.EvaluatedTransaction;

/** Follows an evaluation, on its own thread. Nothing that it hears is committed before the evaluation returns. */
public interface EvaluationListener {
    EvaluationListener NONE = new EvaluationListener() {};

    /** After each transaction: the share of the file that has been read, from 0 to 1, and how many are judged. */
    default void progress(double share, int transactions) {}

    default void evaluated(EvaluatedTransaction evaluated) {}
}
