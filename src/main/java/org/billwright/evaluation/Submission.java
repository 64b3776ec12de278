package org.billwright.evaluation;

import java.nio.file.Path;
import org.billwright.ledger.evaluations.EvaluationOptions;

/** A file to be judged, under the user's name for it. Its bytes are copied when the evaluation starts. */
public record Submission(String name, Path file, EvaluationOptions options) {}
