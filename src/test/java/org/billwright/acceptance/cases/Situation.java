package org.billwright.acceptance.cases;

import java.util.List;
import java.util.function.Consumer;
import org.billwright.facts.RosterAccount;
import org.billwright.kit.Desk;
import org.billwright.kit.Document;
import org.billwright.kit.Party;

/** What has happened, and how the tables stand, before the transaction under test arrives. */
record Situation(Consumer<Desk> setUp) {
    static final Situation NOTHING = new Situation(desk -> {});

    Situation then(Document... documents) {
        return then(List.of(documents));
    }

    Situation then(List<Document> documents) {
        return new Situation(setUp.andThen(desk -> desk.given(documents)));
    }

    /** Overrides a cell of the utility's row from here on. */
    Situation set(String assignment) {
        return new Situation(setUp.andThen(desk -> desk.set(assignment)));
    }

    Situation complete() {
        return set("history=complete");
    }

    Situation row(String table, String... cells) {
        return new Situation(setUp.andThen(desk -> desk.addRow(table, cells)));
    }

    Situation roster(Party utility, boolean full, RosterAccount account) {
        return new Situation(setUp.andThen(desk -> desk.importRoster(utility, full, account)));
    }
}
