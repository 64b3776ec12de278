package org.billwright.certification.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.billwright.certification.generator.model.FrameSequence;
import org.billwright.certification.generator.model.PlannedFault;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.grading.FrameGrade;
import org.billwright.certification.grading.Grader;
import org.billwright.certification.grading.ScenarioGrade;
import org.billwright.certification.grading.Status;
import org.billwright.certification.grading.TestFiles;
import org.billwright.certification.scenarios.Frame;
import org.billwright.facts.Kind;
import org.billwright.rules.RuleSet;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.ConditionRow;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/**
 * A rehearsal passes because of what is in it: without any one frame, 997, special condition or deliberate fault, its
 * scenario does not. A seeded sample runs by default, and every case with -Dbillwright.exhaustive=true.
 */
class RehearsalRemovalTest {
    private static final long SEED = 814_867_810;
    private static final int FILES_IN_SAMPLE = 120;

    private static final List<ExchangeEditor> SPOILERS = RehearsalVariants.EVERY_FRAME.stream()
            .map(RehearsalVariants.Variant::rehearse)
            .flatMap(rehearsal -> rehearsal.scenarios().stream()
                    .map(scenarioFiles -> new ExchangeEditor(rehearsal.list(), scenarioFiles)))
            .toList();

    private final Grader grader = new Grader(RuleSet.shipped());

    @TempDir
    Path folder;

    /** The control: joined into one file as the other tests join it, a whole exchange passes. */
    @Test
    void withNothingTakenOut() throws IOException {
        ExchangeEditor editor = SPOILERS.get(0);
        List<String> whole =
                editor.exchange().files().stream().map(RehearsalFile::text).toList();

        assertThat(grade(editor, whole).status()).isEqualTo(Status.PASSED);
    }

    @TestFactory
    List<DynamicTest> withoutAFrameOrIts997() {
        List<DynamicTest> tests = new ArrayList<>();
        for (ExchangeEditor editor : SPOILERS) {
            for (RehearsalFile file : editor.exchange().files()) {
                tests.add(test(editor, file.name(), () -> expectNoPass(editor, editor.withoutFile(file))));
                if (file.frames().size() > 1 && file.kind() != Kind.ACKNOWLEDGMENT) {
                    file.frames()
                            .forEach(frame -> tests.add(test(
                                    editor,
                                    frame,
                                    () -> expectNoPass(
                                            editor,
                                            editor.withoutTransaction(
                                                    file, file.frames().indexOf(frame))))));
                }
            }
        }
        Collections.shuffle(tests, new Random(SEED));
        return RehearsalVariants.EXHAUSTIVE ? tests : tests.subList(0, FILES_IN_SAMPLE);
    }

    /** The sample has each condition once. One whose coding is in doubt may only draw a remark, as its row says. */
    @TestFactory
    List<DynamicTest> withoutASpecialCondition() {
        List<DynamicTest> tests = new ArrayList<>();
        Set<Condition> tried = EnumSet.noneOf(Condition.class);
        for (ExchangeEditor editor : SPOILERS) {
            for (Frame frame : generated(editor)) {
                frame.conditions().stream()
                        // A missed month and its 824 are frames of their own, which the test above takes away.
                        .filter(asked -> asked.condition() != Condition.CATCHES_UP
                                && asked.condition() != Condition.AFTER_MISSED_WINDOW)
                        .filter(asked -> tried.add(asked.condition()) || RehearsalVariants.EXHAUSTIVE)
                        .forEach(asked -> tests.add(test(
                                editor,
                                frame.id() + " " + asked.condition().label(),
                                () -> expectItMissed(editor, frame, asked))));
            }
        }
        return tests;
    }

    /** A repeat is its own fault, and the plans put some faults where no file shows them. */
    @TestFactory
    Stream<DynamicTest> withoutTheDeliberateFault() {
        return SPOILERS.stream()
                .filter(editor -> generated(editor).stream()
                        .map(PlannedFault::of)
                        .anyMatch(fault -> fault != null && fault != PlannedFault.DUPLICATE))
                .map(editor -> test(editor, "its fault", () -> expectNoPass(editor, editor.withoutFault())));
    }

    private void expectNoPass(ExchangeEditor editor, List<String> files) throws IOException {
        assertThat(grade(editor, files).status()).isIn(Status.FAILED, Status.INCOMPLETE, Status.NOT_STARTED);
    }

    private void expectItMissed(ExchangeEditor editor, Frame frame, ConditionRow asked) throws IOException {
        ScenarioGrade grade = grade(editor, editor.without(asked.condition()));
        FrameGrade faulty = grade.frames().stream()
                .filter(graded -> graded.frame().id().equals(frame.id()))
                .findFirst()
                .orElseThrow();

        if (asked.whenMissing() == ConditionRow.WhenMissing.WARN) {
            assertThat(String.join(" ", faulty.remarks())).as(faulty.found()).contains(asked.meaning());
        } else {
            assertThat(grade.status().settled()).as(faulty.found()).isFalse();
            // An optional frame that lacks it counts as left out. An earlier frame may ask for it too, and be the one
            // that shows it.
            if (!frame.optional()) {
                assertThat(TestFiles.findings(grade)).contains(asked.meaning());
            }
        }
    }

    private ScenarioGrade grade(ExchangeEditor editor, List<String> texts) throws IOException {
        Path file = Files.writeString(folder.resolve("exchange.x12"), String.join("", texts));
        String id = editor.exchange().scenario().id();
        return grader.grade(Rehearsals.endToEnd(editor.list(), List.of(new ExchangedFile("exchange.x12", file)), id))
                .byId(id);
    }

    private static List<Frame> generated(ExchangeEditor editor) {
        return FrameSequence.of(editor.exchange().scenario().paths().get(0)).frames();
    }

    private static DynamicTest test(ExchangeEditor editor, String what, Executable check) {
        return DynamicTest.dynamicTest(
                editor.list().utility().id() + " "
                        + editor.exchange().scenario().id() + " without " + what,
                check);
    }
}
