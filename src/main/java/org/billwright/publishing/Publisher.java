package org.billwright.publishing;

import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.admin.TableVersion;
import org.billwright.ledger.admin.TableVersions;
import org.billwright.tables.Grid;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.Tables;
import org.billwright.tables.read.TableSource;
import org.billwright.tables.schema.Table;
import org.billwright.tables.sheets.MisreadCellException;
import org.jspecify.annotations.Nullable;

/** The tables in force in one ledger, and the steps that publish a draft as a new version. Safe to share between threads. */
public final class Publisher {
    /** What to restore for the tables of this release, which after an upgrade are not version 0. */
    public static final String SHIPPED = "shipped";

    private final TableVersions versions;
    private final Clock clock;
    private final Tables shipped;
    private volatile PublishedTables inForce;

    public Publisher(Ledger ledger, Clock clock) {
        this(ledger, clock, Tables.shipped());
    }

    Publisher(Ledger ledger, Clock clock, Tables shipped) {
        this.versions = new TableVersions(ledger);
        this.clock = clock;
        this.shipped = shipped;
        this.inForce = new PublishedTables(0, shipped);
    }

    /** Asks the ledger every time, so that a version published by another process is in force at once. */
    public PublishedTables inForce() {
        int latest = versions.latest();
        PublishedTables known = inForce;
        if (known.version() != latest) {
            known = new PublishedTables(latest, versions.tables(latest));
            inForce = known;
        }
        return known;
    }

    /** The latest first, down to version 0. */
    public List<TableVersion> history() {
        List<TableVersion> all = versions.all();
        return all.isEmpty() ? List.of(TableVersion.shipped(shipped.fingerprint())) : all;
    }

    /** A version by its number, or by the rule set that an evaluation names. */
    public Optional<TableVersion> find(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        String number = wanted.replaceFirst("^v(\\d+)(-.*)?$", "$1");
        return history().stream()
                .filter(version -> number.equals(String.valueOf(version.number()))
                        || (version.number() == 0 && wanted.startsWith(version.fingerprint())))
                .findFirst();
    }

    public TableVersion version(String name) {
        return find(name)
                .orElseThrow(() -> BillwrightException.notFound(
                        "There is no version " + MisreadCellException.quote(name) + " of the tables. "
                                + (versions.latest() == 0
                                        ? "Nothing has been published here, so the only version is 0."
                                        : "The versions are 0 to " + versions.latest() + ".")));
    }

    public PublishedTables tablesOf(TableVersion version) {
        return tablesOf(version.number(), inForce());
    }

    public Publication publication(TableVersion version) {
        PublishedTables current = inForce();
        Tables before = tablesOf(Math.max(version.number() - 1, 0), current).tables();
        Tables after = tablesOf(version.number(), current).tables();
        return new Publication(version, after, Difference.between(before, after));
    }

    /** Reads and checks a draft. With no {@code basedOn}, the export's own version counts, or else the one in force. */
    public Draft draft(TableSource source, @Nullable Integer basedOn) {
        PublishedTables base = base(basedOn != null ? basedOn : source.basedOn());
        return new Draft(
                source.read(base.tables()),
                base,
                source.tables().stream().map(Table::name).toList());
    }

    /** Checks tables that were edited cell by cell. */
    public Draft draft(List<Grid> edited, @Nullable Integer basedOn) {
        PublishedTables base = base(basedOn);
        return new Draft(
                base.tables().with(edited),
                base,
                edited.stream()
                        .map(grid -> TableCatalog.named(grid.table()).name())
                        .toList());
    }

    /**
     * Puts a draft in force, unless it changes nothing.
     *
     * @throws StaleDraftException if another version has been published since the draft's base
     */
    public Optional<Publication> publish(Draft draft, Authorship authorship) {
        PublishedTables current = inForce();
        if (draft.base().version() != current.version()) {
            throw stale(draft.base());
        }
        return append(current, draft.tables(), shippedBaseOf(current.version(), current), authorship, null);
    }

    /** Publishes an earlier version's tables as a new version, unless they are those in force. */
    public Optional<Publication> restore(String name, Authorship authorship) {
        PublishedTables current = inForce();
        boolean ofRelease = name.strip().equalsIgnoreCase(SHIPPED);
        Integer number = ofRelease ? null : version(name).number();
        Authorship explained = !authorship.comment().isEmpty()
                ? authorship
                : new Authorship(
                        authorship.author(), "Restore " + (ofRelease ? "the shipped tables" : "version " + number));
        return number == null
                ? append(current, shipped, shipped, explained, null)
                : append(
                        current, tablesOf(number, current).tables(), shippedBaseOf(number, current), explained, number);
    }

    /** The tables in force, with the changes that a draft made to its older base. */
    public DraftMerge merge(Draft draft) {
        return DraftMerge.of(draft.base().tables(), inForce(), draft.tables());
    }

    /** The tables in force, with the rows that have been shipped since they were first published. */
    public DraftMerge mergeShipped() {
        PublishedTables current = inForce();
        return DraftMerge.of(shippedBaseOf(current.version(), current), current, shipped);
    }

    /** How many rows {@link #mergeShipped} would add or change. */
    public int shippedRowsWaiting() {
        return inForce().version() == 0 ? 0 : mergeShipped().taken().size();
    }

    private Optional<Publication> append(
            PublishedTables current,
            Tables tables,
            Tables shippedBase,
            Authorship authorship,
            @Nullable Integer restoredFrom) {
        if (Difference.between(current.tables(), tables).none()) {
            return Optional.empty();
        }
        TableVersion version = new TableVersion(
                current.version() + 1,
                authorship.author(),
                clock.instant().truncatedTo(ChronoUnit.SECONDS),
                authorship.comment(),
                tables.fingerprint(),
                restoredFrom);
        // A version is for ever, and one that could not be read back would stop every node.
        Tables.readStored(tables.csv(), version.number());
        boolean upToDate = DraftMerge.of(shippedBase, new PublishedTables(version.number(), tables), shipped)
                .taken()
                .isEmpty();
        if (!versions.append(version, tables, upToDate ? shipped : shippedBase)) {
            throw stale(current);
        }
        return Optional.of(publication(version));
    }

    /** The version that a draft says it was made from; the one in force if it does not say. */
    public PublishedTables base(@Nullable Integer basedOn) {
        PublishedTables current = inForce();
        if (basedOn != null && (basedOn < 0 || basedOn > current.version())) {
            throw BillwrightException.conflict(
                    ("This draft is based on version %d, and the latest version here is %d, so it comes from"
                                    + " another ledger. Name that ledger with --data, or use the draft here with --based-on %2$d.")
                            .formatted(basedOn, current.version()));
        }
        return basedOn == null ? current : tablesOf(basedOn, current);
    }

    private PublishedTables tablesOf(int number, PublishedTables current) {
        return number == current.version() ? current : new PublishedTables(number, versions.tables(number));
    }

    private Tables shippedBaseOf(int number, PublishedTables current) {
        return current.version() == 0 ? shipped : versions.shippedBase(number);
    }

    private StaleDraftException stale(PublishedTables base) {
        PublishedTables current = inForce();
        List<TableVersion> newer = history().stream()
                .filter(version -> version.number() > base.version())
                .toList();
        return new StaleDraftException(base.version(), newer, Difference.between(base.tables(), current.tables()));
    }
}
