package org.billwright.cli.tables;

import static org.billwright.output.Formats.count;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.FormatOption;
import org.billwright.cli.options.RuleSetOptions;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.Terminal;
import org.billwright.output.text.ControlEscapingWriter;
import org.billwright.output.text.WrappedText;
import org.billwright.publishing.ChangeDescriptions;
import org.billwright.publishing.CheckReport;
import org.billwright.publishing.Difference;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.TableProblem;
import org.billwright.tables.sheets.CsvWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "List every problem of edited tables, by cell. With --rules, also compile those rules.")
final class TablesCheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "PATH",
            description = TablesSupport.DRAFT + " The default is the tables in force.")
    private @Nullable Path path;

    @Option(names = "--based-on", paramLabel = "VERSION", description = TablesSupport.BASED_ON)
    private @Nullable Integer basedOn;

    @Mixin
    private DataOption data;

    @Mixin
    private RuleSetOptions ruleSet;

    @Mixin
    private FormatOption format;

    TablesCheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Path draft = path != null ? path : ruleSet.tablesPath();
        try (TablesSupport desk = TablesSupport.reading(terminal, data)) {
            CheckReport report = CheckReport.of(
                    desk.publisher(),
                    () -> draft == null ? desk.publisher().draft(List.of(), basedOn) : desk.draft(draft, basedOn));
            switch (format.get()) {
                case JSON -> terminal.printJson(report);
                case CSV -> writeCsv(report.problems());
                case TEXT -> terminal.out().print(report.valid() ? summary(report) : problems(report));
            }
            desk.mentionShippedRows();
            if (ruleSet.ownRules()) {
                ruleSet.rules().check();
                terminal.warn(
                        "The rules compile: " + count(ruleSet.rules().files().size(), "file") + ".");
            }
            return report.valid() ? ExitStatus.CLEAN : ExitStatus.FAULTS;
        }
    }

    private void writeCsv(List<TableProblem> problems) {
        CsvWriter csv = new CsvWriter(terminal.out());
        csv.row("table", "place", "row", "cell", "column", "message");
        problems.forEach(p -> csv.row(p.table(), p.place(), p.row(), p.cell(), p.column(), p.message()));
    }

    private static String problems(CheckReport report) {
        int listed = report.problems().size();
        WrappedText text = new WrappedText()
                .line(count(report.problemCount(), "problem") + ", so these tables cannot be used."
                        + (listed < report.problemCount() ? " The first " + listed + " follow." : ""));
        for (TableProblem problem : report.problems()) {
            text.heading(ControlEscapingWriter.oneLine(problem.where()))
                    .item("", 2, ControlEscapingWriter.oneLine(problem.message()));
        }
        return text.toString();
    }

    private static String summary(CheckReport report) {
        List<String> supplied = Objects.requireNonNull(report.tables());
        Difference difference = Objects.requireNonNull(report.difference());
        int base = Objects.requireNonNull(report.basedOn());
        String version = "version " + base + (base == 0 ? " (the shipped tables)" : "");
        WrappedText text = new WrappedText();
        if (supplied.isEmpty()) {
            return text.line("No problems in " + version + ".").toString();
        }
        text.line("No problems.");
        if (supplied.size() < TableCatalog.ALL.size()) {
            text.item("", 0, "The draft holds " + String.join(", ", supplied) + ". The other tables stay as they are.");
        }
        text.heading("Against " + version).line(ChangeDescriptions.difference(difference));
        if (base != report.inForce()) {
            text.heading("Version " + report.inForce()
                    + " is now in force. Merge this draft before you publish: tables export --merge.");
        }
        return text.toString();
    }
}
