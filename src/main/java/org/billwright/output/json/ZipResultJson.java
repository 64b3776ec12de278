package org.billwright.output.json;

import java.util.List;
import org.billwright.ledger.evaluations.Counts;

/** The results for the files of a zip, in name order. It is unreadable if any of them is, and its counts are of all. */
public record ZipResultJson(String file, boolean unreadable, Counts counts, List<EvaluationJson> evaluations) {
    public static ZipResultJson of(String file, List<EvaluationJson> evaluations) {
        return new ZipResultJson(
                file,
                evaluations.stream().anyMatch(EvaluationJson::unreadable),
                evaluations.stream().map(EvaluationJson::counts).reduce(Counts.NONE, Counts::plus),
                evaluations);
    }
}
