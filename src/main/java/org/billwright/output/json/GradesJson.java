package org.billwright.output.json;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.certification.grading.Attempt;
import org.billwright.certification.grading.Citation;
import org.billwright.certification.grading.FrameGrade;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.ScenarioGrade;
import org.billwright.certification.grading.Status;
import org.billwright.certification.grading.Turn;
import org.billwright.certification.scenarios.Question;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.facts.Commodity;
import org.jspecify.annotations.Nullable;

/** Grades as the API and {@code --format json} give them: the list of scenarios, with what became of each. */
public record GradesJson(
        String utility,
        String plan,
        int phase,
        @Nullable String supplier,
        String ruleSet,
        boolean complete,
        boolean rehearsal,
        boolean simulatedDates,
        Counts counts,
        List<GradedScenario> scenarios,
        List<Citation> unmatched,
        List<String> warnings,
        List<String> unreadable,
        List<Question> questions,
        List<String> notes) {

    /** Of the scenarios that apply. */
    public record Counts(
            long passed, long failed, long incomplete, long notStarted, long waived, long passedWithRemarks) {}

    public record GradedScenario(
            @JsonUnwrapped ScenarioJson<GradedFrame> scenario,
            Status status,
            @Nullable String account,
            @Nullable Commodity commodity,
            boolean pinned,
            boolean rehearsal,
            @Nullable LocalDate completed,
            @Nullable Turn next,
            List<String> remarks,
            int remarkCount) {}

    /** Its {@code attempts} are oldest first, and include the {@code evidence}. */
    public record GradedFrame(
            @JsonUnwrapped @JsonIgnoreProperties("remarks") FrameJson frame,
            Status status,
            String found,
            @Nullable Turn next,
            @Nullable LocalDate completed,
            @Nullable Attempt evidence,
            List<Attempt> attempts,
            List<String> remarks) {}

    public static GradesJson of(Grades grades) {
        ScenarioList list = grades.list();
        return new GradesJson(
                list.utility().id(),
                list.plan().plan(),
                list.choices().phase(),
                grades.supplier(),
                grades.ruleSet(),
                grades.complete(),
                grades.rehearsal(),
                grades.simulatedDates(),
                new Counts(
                        grades.count(Status.PASSED),
                        grades.count(Status.FAILED),
                        grades.count(Status.INCOMPLETE),
                        grades.count(Status.NOT_STARTED),
                        grades.count(Status.WAIVED),
                        grades.passedWithRemarks()),
                grades.scenarios().stream().map(GradesJson::scenario).toList(),
                grades.unmatched(),
                grades.warnings(),
                grades.unreadable(),
                list.questions(),
                list.notes());
    }

    private static GradedScenario scenario(ScenarioGrade grade) {
        return new GradedScenario(
                ScenarioJson.of(
                        grade.scenario(),
                        grade.frames().stream().map(GradesJson::frame).toList()),
                grade.status(),
                grade.account(),
                grade.commodity(),
                grade.pinned(),
                grade.rehearsal(),
                grade.completed(),
                grade.next(),
                grade.remarks(),
                grade.remarkCount());
    }

    private static GradedFrame frame(FrameGrade grade) {
        return new GradedFrame(
                FrameJson.of(grade.frame()),
                grade.status(),
                grade.found(),
                grade.next(),
                grade.completed(),
                grade.evidence(),
                Stream.concat(grade.earlier().stream(), Stream.ofNullable(grade.evidence()))
                        .toList(),
                grade.remarks());
    }
}
