package org.billwright.evaluation;

import java.nio.file.Path;
import org.billwright.ledger.evaluations.EvaluationOptions;

/**
 * A file to be judged.
 *
 * @param name what the user calls it
 * @param file its bytes, which are copied when the evaluation starts
 */
public record Submission(String name, Path file, EvaluationOptions options) {}
