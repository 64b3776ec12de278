package org.billwright.evaluation;

import java.nio.file.Path;
import org.billwright.ledger.EvaluationOptions;

/**
 * A file to be judged.
 *
 * @param name what the user calls it
 * @param file its bytes, which must not change until the evaluation is over
 */
public record Submission(String name, Path file, EvaluationOptions options) {}
