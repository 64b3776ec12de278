package org.billwright.certification.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.rules.RuleSet;
import org.billwright.rules.Rules;
import org.billwright.tables.Tables;

/** The files of a test, one transaction each, under names that sort against the order of sending. */
public final class TestFiles {
    private static final Grader GRADER = new Grader(new RuleSet(Rules.shipped(), Tables.shipped()));

    private final Path folder;
    private final List<ExchangedFile> files = new ArrayList<>();

    public TestFiles(Path folder) {
        this.folder = folder;
    }

    /** Each with its 997. */
    public TestFiles send(Document... documents) {
        return send(List.of(documents));
    }

    public TestFiles send(List<Document> documents) {
        documents.forEach(document -> together(document));
        return this;
    }

    /** In one interchange, with its 997s. */
    public TestFiles together(Document... documents) {
        EdiFile file = EdiFile.of(documents).asTest();
        return file(file).file(file.acknowledgment());
    }

    public TestFiles unacknowledged(Document... documents) {
        Stream.of(documents).forEach(document -> file(EdiFile.of(document).asTest()));
        return this;
    }

    public TestFiles file(EdiFile file) {
        String name = (900 - files.size()) + ".x12";
        files.add(0, new ExchangedFile(name, file.writeTo(folder.resolve(name))));
        return this;
    }

    /** The file with one text replaced by another. */
    public TestFiles edited(EdiFile file, String text, String replacement) throws IOException {
        file(file);
        Files.writeString(files.get(0).path(), file.text().replace(text, replacement));
        return this;
    }

    /** The customer's enrollment, and then these. */
    public TestFiles enrolled(Customer customer, Document... documents) {
        return send(Enrollments.enrolled(customer)).send(documents);
    }

    public List<ExchangedFile> files() {
        return files;
    }

    public Grades grade(ScenarioList list) {
        return grade(new GradingRequest(list, files, List.of(), Map.of(), List.of(), null, false, false));
    }

    public ScenarioGrade grade(ScenarioList list, String id, Attestation... words) {
        return grade(new GradingRequest(list, files, List.of(id), Map.of(), List.of(words), null, false, false))
                .byId(id);
    }

    public static Grades grade(GradingRequest request) {
        return GRADER.grade(request);
    }

    /** Such as "failed: F4 failed, F5 not-started", leaving out the frames that passed. */
    public static String outline(ScenarioGrade grade) {
        String open = grade.frames().stream()
                .filter(frame -> frame.status() != Status.PASSED)
                .map(frame -> frame.frame().id() + " " + frame.status().label())
                .collect(Collectors.joining(", "));
        return grade.status().label() + (open.isEmpty() ? "" : ": " + open);
    }

    public static FrameGrade frame(ScenarioGrade grade, String id) {
        return grade.frames().stream()
                .filter(frame -> frame.frame().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    public static List<String> with(Status status, Grades grades) {
        return grades.applicable().stream()
                .filter(grade -> grade.status() == status)
                .map(ScenarioGrade::id)
                .toList();
    }

    /** Asserts the outline, and on a mismatch shows what every frame found. */
    public static ScenarioGrade expect(String outline, ScenarioGrade grade) {
        assertThat(outline(grade)).as(() -> findings(grade)).isEqualTo(outline);
        return grade;
    }

    /** Asserts the outline, and that a problem or a remark of some frame has these words. Null asks that none has a remark. */
    public static ScenarioGrade expect(String outline, String words, ScenarioGrade grade) {
        expect(outline, grade);
        if (words == null) {
            assertThat(grade.remarkCount())
                    .as(() -> grade.frames().stream()
                            .map(FrameGrade::remarks)
                            .toList()
                            .toString())
                    .isZero();
        } else {
            assertThat(grade.frames().stream().map(frame -> frame.found() + frame.remarks()))
                    .anyMatch(said -> said.contains(words));
        }
        return grade;
    }

    /** A person's record of the whole scenario. */
    public static Attestation recordOf(String scenario) {
        return new Attestation(
                Attestation.Type.RECORD, scenario, null, LocalDate.of(2026, 6, 1), "edi-desk", "Seen on the screen");
    }

    /** What was found in each frame that has not passed. */
    public static String findings(ScenarioGrade grade) {
        return grade.frames().stream()
                .filter(frame -> frame.status() != Status.PASSED)
                .map(frame -> frame.frame().id() + ": " + frame.found()
                        + frame.earlier().stream().map(Attempt::problems).toList())
                .collect(Collectors.joining("\n", grade.id() + "\n", "\n"));
    }
}
