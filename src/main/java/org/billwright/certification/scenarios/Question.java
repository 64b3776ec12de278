package org.billwright.certification.scenarios;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.plans.QuestionRow;
import org.billwright.tables.schema.Column;

/**
 * Something to ask the utility, because its row leaves a column blank.
 *
 * @param values the answers that the column takes
 * @param scenarios those that are undetermined until it is answered
 * @param details further scenarios, in which only a frame or a condition depends on it
 */
public record Question(
        String column, String question, List<String> values, List<String> scenarios, List<String> details) {

    /** The question that settles most scenarios comes first. */
    static List<Question> all(List<ApplicabilityResult> results, Tables tables) {
        return UtilityProfile.TABLE.columns().stream()
                .map(column -> question(column, results, tables))
                .filter(question ->
                        !question.scenarios().isEmpty() || !question.details().isEmpty())
                .sorted(Comparator.comparingInt(
                        question -> -question.scenarios().size()))
                .toList();
    }

    private static Question question(Column<?> column, List<ApplicabilityResult> results, Tables tables) {
        List<String> scenarios = dependingOn(column, results, ApplicabilityResult::decidingBlankColumns);
        List<String> details = dependingOn(column, results, ApplicabilityResult::detailBlankColumns).stream()
                .filter(id -> !scenarios.contains(id))
                .toList();
        String words = tables.rows(QuestionRow.TABLE).stream()
                .filter(row -> row.column().equals(column.name()))
                .map(QuestionRow::question)
                .findFirst()
                .orElse("What is your " + column.name() + "? " + column.note());
        return new Question(column.name(), words, tables.choices(column), scenarios, details);
    }

    private static List<String> dependingOn(
            Column<?> column, List<ApplicabilityResult> results, Function<ApplicabilityResult, Stream<String>> blanks) {
        return results.stream()
                .filter(result -> blanks.apply(result).anyMatch(column.name()::equals))
                .map(result -> result.row().id())
                .toList();
    }
}
