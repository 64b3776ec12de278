package org.billwright.accounts.roster;

import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.RosterAccount;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.accounts.Rosters;
import org.billwright.tables.Overrides;
import org.billwright.tables.PartyLookup;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.read.TableFile;

/** Gives the ledger a utility's accounts from a CSV file or a workbook of any length, in flat memory. */
public record RosterImporter(Tables tables, Clock clock) {
    private static final int MAX_CONTRADICTIONS_NAMED = 10;

    /** Reads the whole file as an import would, and records nothing. */
    public ImportedRoster check(RosterFile roster) {
        UtilityProfile utility = tables.utilities().byId(roster.utility());
        RosterWarnings notes = new RosterWarnings(utility);
        read(roster, notes, account -> {});
        return new ImportedRoster(
                roster.name(), utility.id(), roster.test(), roster.full(), false, notes.rows(), notes.all());
    }

    /**
     * Records every row in one commit.
     *
     * @throws BillwrightException naming the cells that are wrong; nothing is then recorded
     */
    public ImportedRoster record(Ledger ledger, RosterFile roster) {
        UtilityProfile utility = tables.utilities().byId(roster.utility());
        LedgerPartition partition = new LedgerPartition(utility.id(), roster.test());
        RosterWarnings seen = new RosterWarnings(utility);
        long rows = ledger.rosters()
                .record(
                        new Rosters.Import(partition, roster.full(), roster.name(), clock.instant(), roster.author()),
                        accounts -> read(roster, seen, accounts));
        List<String> notes = seen.all();
        List<String> contradicted = ledger.accounts().contradictedInLatestRoster(partition, MAX_CONTRADICTIONS_NAMED);
        if (!contradicted.isEmpty()) {
            notes.add("Some accounts have two bill options for the same time, among them "
                    + String.join(", ", contradicted) + ". Give their rows start and end dates, and import again.");
        }
        return new ImportedRoster(roster.name(), utility.id(), roster.test(), roster.full(), true, rows, notes);
    }

    private void read(RosterFile roster, RosterWarnings notes, Consumer<RosterAccount> accounts) {
        PartyLookup parties = new PartyLookup(tables, Overrides.NONE);
        TableFile.read(roster.file(), roster.name(), RosterTable.TABLE, tables, row -> {
            RosterAccount account = RosterTable.account(row, parties);
            notes.see(row, account);
            accounts.accept(account);
        });
        if (notes.rows() == 0) {
            throw BillwrightException.invalid(
                    roster.name() + " has a header but no accounts, so nothing was imported.");
        }
    }
}
