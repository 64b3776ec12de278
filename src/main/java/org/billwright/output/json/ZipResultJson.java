package org.billwright.output.json;

import java.util.List;
import org.billwright.ledger.evaluations.Counts;

/**
 * The results for the files of a zip, in name order.
 *
 * @param unreadable whether the zip, or any file in it, could not be read
 * @param counts of all its files together
 */
public record ZipResultJson(String file, boolean unreadable, Counts counts, List<EvaluationJson> evaluations) {
    public static ZipResultJson of(String file, List<EvaluationJson> evaluations) {
        return new ZipResultJson(
                file,
                evaluations.stream().anyMatch(EvaluationJson::unreadable),
                evaluations.stream().map(EvaluationJson::counts).reduce(new Counts(0, 0, 0, 0, 0), Counts::plus),
                evaluations);
    }
}
