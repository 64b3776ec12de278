package org.billwright.certification.rehearsal;

import java.nio.file.Path;
import org.billwright.certification.listing.Page;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.certification.scenarios.Words;
import org.billwright.tables.sheets.CsvWriter;

/** What a rehearsal holds, as text and as CSV. */
public final class RehearsalListing {
    private RehearsalListing() {}

    /** A line for each scenario, and one for each file that is wrong on purpose. */
    public static String text(Rehearsal rehearsal, Path folder) {
        ScenarioList list = rehearsal.list();
        int scenarios = rehearsal.exchanges().size();
        Page page = new Page()
                .line(list.utility().name() + " (" + rehearsal.utility() + ") and the supplier " + rehearsal.supplier())
                .line(list.plan().name() + ", phase " + list.choices().phase())
                .line(Words.count(rehearsal.fileCount(), "file") + " for " + Words.count(scenarios, "scenario") + " in "
                        + folder)
                .line("");
        int indent = Page.indentFor(rehearsal.exchanges().stream()
                .map(exchange -> exchange.scenario().id()));
        for (Exchange exchange : rehearsal.exchanges()) {
            page.item(
                    "  " + exchange.scenario().id(),
                    indent,
                    exchange.scenario().title() + " ("
                            + (exchange.account() == null ? "" : "account " + exchange.account() + ", ")
                            + Words.count(exchange.files().size(), "file") + ")");
            exchange.files().stream()
                    .filter(file -> file.fault() != null)
                    .forEach(file -> page.item("", indent + 2, file.name() + " fails " + file.fault() + " on purpose"));
        }
        return page.notes(rehearsal.notes()).toString();
    }

    /** A row for each file. */
    public static void csv(Rehearsal rehearsal, Appendable out) {
        CsvWriter csv = new CsvWriter(out);
        csv.row("scenario", "account", "path", "frames", "sender", "set", "kind", "sent_at", "fault");
        for (RehearsalJson.Played scenario : RehearsalJson.of(rehearsal).scenarios()) {
            for (RehearsalJson.File file : scenario.files()) {
                csv.row(
                        scenario.id(),
                        scenario.account(),
                        file.path(),
                        file.frames(),
                        file.sender(),
                        file.set(),
                        file.kind(),
                        file.sentAt(),
                        file.fault());
            }
        }
    }
}
