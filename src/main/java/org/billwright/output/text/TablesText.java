package org.billwright.output.text;

import java.util.List;
import java.util.Objects;
import org.billwright.output.Formats;
import org.billwright.output.json.TableJson;
import org.billwright.publishing.ChangeDescriptions;
import org.billwright.publishing.CheckReport;
import org.billwright.publishing.Difference;
import org.billwright.publishing.Publication;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.TableProblem;

/** Checks, exports and versions of the decision tables as text. */
public final class TablesText {
    private TablesText() {}

    public static String of(CheckReport report) {
        return report.valid() ? summary(report) : problems(report);
    }

    /** What was exported, and what was merged if a merge was asked for. */
    public static String of(TableJson.Exported exported, int tables, boolean merging) {
        Integer base = exported.basedOn();
        StringBuilder text = new StringBuilder("Wrote " + Formats.count(tables, "table") + " to " + exported.out()
                + (base == null ? "" : ", based on " + version(base)) + ".\n");
        if (merging) {
            text.append(
                    exported.merged().isEmpty()
                            ? "There was nothing to merge.\n"
                            : "Merged:\n" + ChangeDescriptions.rows(exported.merged()));
        }
        if (!exported.notMerged().isEmpty()) {
            text.append(
                            "Not merged, since the tables in force change the same cell or row. Edit these by hand if you want them:\n")
                    .append(ChangeDescriptions.rows(exported.notMerged()));
        }
        return text.toString();
    }

    /** One version of a history. */
    public static String of(Publication publication, int inForce) {
        int number = publication.version().number();
        return ChangeDescriptions.line(publication.version())
                + (number == inForce ? " [in force]\n" : "\n")
                + (number > 0 ? ChangeDescriptions.difference(publication.difference()) + "\n" : "");
    }

    public static String published(Publication publication) {
        int number = publication.version().number();
        return "Version " + number + " is now in force.\n" + ChangeDescriptions.difference(publication.difference())
                + "To undo it: billwright tables restore " + (number - 1) + ", with the same --data.";
    }

    public static String unchanged(Publication inForce) {
        return "Nothing was published: these are the tables of version "
                + inForce.version().number() + ", which is in force.";
    }

    private static String problems(CheckReport report) {
        int listed = report.problems().size();
        WrappedText text = new WrappedText()
                .line(Formats.count(report.problemCount(), "problem") + ", so these tables cannot be used."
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
        String version = version(base);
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

    private static String version(int number) {
        return "version " + number + (number == 0 ? " (the shipped tables)" : "");
    }
}
