package org.billwright.certification.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.billwright.certification.grading.Grader;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.ScenarioGrade;
import org.billwright.certification.grading.Status;
import org.billwright.certification.scenarios.Choices;
import org.billwright.rules.RuleSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** What is rehearsed passes certification, with every frame matched on the scenario's own account. */
class RehearsalCertifiesTest {
    private final Grader grader = new Grader(RuleSet.shipped());

    @TempDir
    Path folder;

    @ParameterizedTest
    @FieldSource("org.billwright.certification.generator.RehearsalVariants#SAMPLE")
    void allTogether(RehearsalVariants.Variant variant) {
        Rehearsal rehearsal = variant.rehearse();

        Grades grades = grader.grade(Rehearsals.endToEnd(rehearsal.list(), Rehearsals.save(rehearsal, folder)));

        assertThat(rehearsal.scenarios().stream()
                        .flatMap(scenarioFiles ->
                                blemishes(grades.byId(scenarioFiles.scenario().id()))))
                .isEmpty();
        assertThat(grades.unmatched()).isEmpty();
        assertThat(grades.rehearsalFiles()).hasSize(rehearsal.fileCount());
        assertThat(grades.rehearsal()).isTrue();
        assertThat(grades.earnsNotice()).isFalse();
        if (!variant.blankCells()) {
            assertThat(grades.complete()).isTrue();
            assertThat(grades.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @FieldSource("org.billwright.certification.generator.RehearsalVariants#EXAMPLES")
    void oneAtATime(RehearsalVariants.Variant variant) {
        Rehearsal rehearsal = variant.rehearse();
        RehearsalFolder.save(rehearsal, folder, false);

        for (ScenarioFiles scenarioFiles : rehearsal.scenarios()) {
            String id = scenarioFiles.scenario().id();
            ScenarioGrade grade = grader.grade(
                            Rehearsals.endToEnd(rehearsal.list(), Rehearsals.files(scenarioFiles, folder), id))
                    .byId(id);

            assertThat(blemishes(grade)).isEmpty();
            assertThat(grade.account()).as(id).isIn(scenarioFiles.account(), null);
        }
    }

    /** The counts are those of the plans, less the penny test, which has no EDI, and the other payment method's tests. */
    @ParameterizedTest
    @CsvSource({
        "example-ny, 1, 39",
        "example-ny, 2, 36",
        "example-ny, 3, 36",
        "example-ny-paygp, 1, 44",
        "example-ny-paygp, 2, 38",
        "example-ny-paygp, 3, 38",
        "example-pa, 2, 17",
        "example-pa, 3, 17",
        "example-pa-gas, 2, 10",
        "example-pa-gas, 3, 10"
    })
    void everyApplicableScenarioIsWritten(String utility, int phase, int scenarios) {
        assertThat(Rehearsals.of(Rehearsals.list(utility, Choices.inPhase(phase)))
                        .scenarios())
                .hasSize(scenarios);
    }

    /** Whatever is short of a pass of every frame at the first attempt. */
    private static Stream<String> blemishes(ScenarioGrade grade) {
        return Stream.concat(
                Stream.of(grade.status())
                        .filter(status -> status != Status.PASSED)
                        .map(status -> grade.id() + " " + status),
                grade.frames().stream()
                        .filter(frame -> !frame.frame().waived())
                        .filter(frame -> frame.status() != Status.PASSED
                                || !frame.earlier().isEmpty())
                        .map(frame -> "%s %s %s: %s %s%n"
                                .formatted(
                                        grade.id(),
                                        frame.frame().id(),
                                        frame.status(),
                                        frame.found(),
                                        frame.earlier())));
    }
}
