package org.billwright.certification.scenarios;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.plans.QuestionRow;
import org.billwright.tables.schema.Column;

/** Gathers the blank cells that matter into questions for the utility. */
final class QuestionCollector {
    private QuestionCollector() {}

    /** The question that settles most scenarios comes first. */
    static List<Question> of(List<ApplicabilityResult> results, Tables tables) {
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
