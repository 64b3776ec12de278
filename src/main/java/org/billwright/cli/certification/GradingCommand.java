package org.billwright.cli.certification;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.io.function.IOFunction;
import org.billwright.certification.grading.EvidenceFile;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.Status;
import org.billwright.certification.journal.AddedFiles;
import org.billwright.certification.journal.Certification;
import org.billwright.certification.journal.Certifications;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.cli.options.PathArguments;
import org.billwright.cli.options.RuleSetCommand;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.MarketTime;
import org.billwright.output.Formats;
import org.billwright.output.ReportFormat;
import org.billwright.output.csv.CertificationCsv;
import org.billwright.output.json.CertificationJson;
import org.billwright.output.json.GradesJson;
import org.billwright.output.report.CertificationReport;
import org.billwright.output.report.KeptReports;
import org.billwright.output.report.ReportCover;
import org.billwright.output.text.GradesText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that shows grades, with {@code --scenario}, {@code --frames} and {@code --report}. */
abstract class GradingCommand extends RuleSetCommand {

    @Option(names = "--scenario", paramLabel = "ID", split = ",", description = "Only this scenario. Repeatable.")
    List<String> only = new ArrayList<>();

    @Option(
            names = "--frames",
            description = "In text, show every frame of every scenario, not only those that need attention.")
    private boolean frames;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description =
                    "Also write the worksheets as a .pdf, .xlsx or .html file, or as a .zip of all three with the evidence. Repeatable.")
    private List<Path> reports = new ArrayList<>();

    abstract void grade() throws IOException;

    /** Refuses a scenario that the list does not have, before anything is kept. */
    void checkAgainst(Supplier<ScenarioList> list) {
        if (!only.isEmpty()) {
            ScenarioList scenarios = list.get();
            only = only.stream().map(id -> scenarios.byId(id).id()).toList();
        }
    }

    /** Refuses a report that could not be written, before anything is graded or kept. */
    @Override
    protected final void run() throws IOException {
        for (Path report : reports) {
            ReportFormat unused = ReportFormat.ofFile(report.toString());
            if (Files.isDirectory(report)) {
                throw BillwrightException.invalid(report + " is a folder. Give the report a file's name.");
            }
        }
        grade();
    }

    void show(Grades grades, @Nullable String supplierName, Supplier<List<EvidenceFile>> evidence) throws IOException {
        CertificationReport report = new CertificationReport(
                grades, new ReportCover(MarketTime.dateOf(clock().instant()), supplierName, List.of()));
        show(grades, format -> report.as(format, evidence), GradesJson.of(grades), "", grades.unreadable());
    }

    /** {@code added} is null unless files have just been given. */
    void show(Certifications certifications, Certification whole, @Nullable AddedFiles added, String heading)
            throws IOException {
        Certification shown = whole.only(only);
        show(
                shown.grades(),
                format -> new KeptReports(certifications).as(shown, format),
                CertificationJson.of(shown, added),
                heading + "\n",
                added == null ? List.of() : added.unreadable());
    }

    /** The files of a dry run are not kept, and a zip holds only kept ones. */
    void refuseZip(boolean dryRun) {
        if (dryRun && reports.stream().anyMatch(report -> ReportFormat.ofFile(report.toString()) == ReportFormat.ZIP)) {
            throw BillwrightException.invalid(
                    "A dry run keeps no files for a zip. Write the report as .pdf, .xlsx or .html.");
        }
    }

    void show(Certifications certifications, AddedFiles added, boolean dryRun) throws IOException {
        String repeats =
                added.repeats().isEmpty() ? "" : ", and " + added.repeats().size() + " that it already held";
        String files = Formats.count(added.added().size(), "new file") + repeats;
        show(
                certifications,
                added.certification(),
                added,
                dryRun
                        ? "Dry run, nothing kept: " + files
                        : "Certification " + added.certification().id() + ": " + files);
    }

    private void show(
            Grades grades,
            IOFunction<ReportFormat, byte[]> report,
            Object json,
            String heading,
            List<String> unreadable)
            throws IOException {
        unreadable.forEach(this::warn);
        print(
                grades,
                json,
                CertificationCsv::write,
                (shown, out) -> out.print(heading + GradesText.text(shown, frames)));
        terminal().flush();
        for (Path file : reports) {
            byte[] bytes = report.apply(ReportFormat.ofFile(file.toString()));
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            Files.write(file, bytes);
        }
        exitStatus = !unreadable.isEmpty()
                ? ExitStatus.UNABLE
                : grades.count(Status.FAILED) > 0 ? ExitStatus.FAULTS : ExitStatus.CLEAN;
    }

    static List<ExchangedFile> exchanged(PathArguments given) throws IOException {
        return given.expandDeep().stream()
                .map(input -> new ExchangedFile(input.shown(), input.file()))
                .toList();
    }
}
