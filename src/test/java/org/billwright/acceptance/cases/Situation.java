package org.billwright.acceptance.cases;

import java.util.List;
import java.util.function.Consumer;
import org.billwright.facts.RosterAccount;
import org.billwright.kit.Document;
import org.billwright.kit.Party;
import org.billwright.kit.Product;

/** What has happened, and how the tables stand, before the transaction under test arrives. */
record Situation(Consumer<Product> setUp) {
    static final Situation NOTHING = new Situation(product -> {});

    Situation then(Document... documents) {
        return then(List.of(documents));
    }

    Situation then(List<Document> documents) {
        return new Situation(setUp.andThen(product -> product.given(documents)));
    }

    /** Overrides a cell of the utility's row from here on. */
    Situation set(String assignment) {
        return new Situation(setUp.andThen(product -> product.set(assignment)));
    }

    /** As {@code --as}. */
    Situation as(Party party) {
        return new Situation(setUp.andThen(product -> product.as(party)));
    }

    Situation complete() {
        return set("history=complete");
    }

    Situation row(String table, String... cells) {
        return new Situation(setUp.andThen(product -> product.addRow(table, cells)));
    }

    Situation roster(Party utility, boolean full, RosterAccount account) {
        return new Situation(setUp.andThen(product -> product.importRoster(utility, full, account)));
    }
}
