package org.billwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.Status;
import org.billwright.certification.kept.Certification;
import org.billwright.certification.kept.CertificationJson;
import org.billwright.certification.kept.Intake;
import org.billwright.certification.listing.GradeListing;
import org.billwright.certification.listing.GradesJson;
import org.billwright.certification.report.CertificationReport;
import org.billwright.certification.report.Cover;
import org.billwright.certification.report.ReportFormat;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.certification.scenarios.Words;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How grades are shown: {@code --scenario}, {@code --frames}, {@code --report} and {@code --format}. */
final class GradesOutput {
    private final Terminal terminal;

    @Option(names = "--scenario", paramLabel = "ID", split = ",", description = "Only this scenario. Repeatable.")
    private List<String> only = new ArrayList<>();

    @Option(
            names = "--frames",
            description = "In text, show every frame of every scenario, not only those that need attention.")
    private boolean frames;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also write the worksheets as a .pdf, .xlsx or .html file. Repeatable.")
    private List<Path> reports = new ArrayList<>();

    @Mixin
    private FormatOption format = new FormatOption();

    GradesOutput(Terminal terminal) {
        this.terminal = terminal;
    }

    List<String> only() {
        return only;
    }

    /** Refuses a scenario that the list does not have, before anything is kept. */
    void checkAgainst(Supplier<ScenarioList> list) {
        if (!only.isEmpty()) {
            ScenarioList scenarios = list.get();
            only = only.stream().map(id -> scenarios.byId(id).id()).toList();
        }
    }

    /** Refuses a report that could not be written, before anything is graded or kept. */
    void check() {
        for (Path report : reports) {
            ReportFormat unused = ReportFormat.ofFile(report.toString());
            if (Files.isDirectory(report)) {
                throw Refusal.invalid(report + " is a folder. Give the report a file's name.");
            }
        }
    }

    /** Returns the exit status. */
    int show(Grades grades, @Nullable String supplierName) throws IOException {
        Cover cover = new Cover(MarketTime.dateOf(terminal.clock().instant()), supplierName, List.of());
        return show(grades, cover, GradesJson.of(grades), "", grades.unreadable());
    }

    /** Returns the exit status. The intake is that of the files just given, if any were. */
    int show(Certification whole, @Nullable Intake intake, String heading) throws IOException {
        Certification shown = whole.only(only);
        return show(
                shown.grades(),
                shown.cover(MarketTime.dateOf(terminal.clock().instant())),
                CertificationJson.of(shown, intake),
                heading + "\n",
                intake == null ? List.of() : intake.unreadable());
    }

    int show(Intake intake, boolean dryRun) throws IOException {
        String repeats =
                intake.repeats().isEmpty() ? "" : ", and " + intake.repeats().size() + " that it already held";
        String files = Words.count(intake.added().size(), "new file") + repeats;
        return show(
                intake.certification(),
                intake,
                dryRun
                        ? "Dry run, nothing kept: " + files
                        : "Certification " + intake.certification().id() + ": " + files);
    }

    private int show(Grades grades, Cover cover, Object json, String heading, List<String> unreadable)
            throws IOException {
        unreadable.forEach(terminal::warn);
        switch (format.get()) {
            case TEXT -> terminal.out().print(heading + GradeListing.text(grades, frames));
            case JSON -> terminal.printJson(json);
            case CSV -> GradeListing.csv(grades, terminal.out());
        }
        terminal.flush();
        for (Path file : reports) {
            byte[] report = CertificationReport.of(grades, cover).as(ReportFormat.ofFile(file.toString()));
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            Files.write(file, report);
        }
        return !unreadable.isEmpty() ? Exit.UNABLE : grades.count(Status.FAILED) > 0 ? Exit.FAULTS : Exit.CLEAN;
    }
}
