package org.billwright.publishing;

import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.billwright.facts.Refusal;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.TableVersion;
import org.billwright.ledger.TableVersions;
import org.billwright.tables.Catalog;
import org.billwright.tables.Grid;
import org.billwright.tables.Table;
import org.billwright.tables.TableSource;
import org.billwright.tables.Tables;
import org.billwright.tables.sheets.Misread;
import org.jspecify.annotations.Nullable;

/** The tables in force in one ledger, and the way from a draft to a new version. Safe to share between threads. */
public final class Publisher {
    /** What to restore for the tables of this release, which after an upgrade are not version 0. */
    public static final String SHIPPED = "shipped";

    private final TableVersions versions;
    private final Clock clock;
    private final Tables shipped;
    private volatile Edition inForce;

    public Publisher(Ledger ledger, Clock clock) {
        this(ledger, clock, Tables.shipped());
    }

    Publisher(Ledger ledger, Clock clock, Tables shipped) {
        this.versions = new TableVersions(ledger);
        this.clock = clock;
        this.shipped = shipped;
        this.inForce = new Edition(0, shipped);
    }

    /** Asks the ledger every time, so that a version published by another process is in force at once. */
    public Edition inForce() {
        int latest = versions.latest();
        Edition known = inForce;
        if (known.version() != latest) {
            known = new Edition(latest, versions.tables(latest));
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
                .orElseThrow(() -> Refusal.notFound("There is no version " + Misread.quote(name) + " of the tables. "
                        + (versions.latest() == 0
                                ? "Nothing has been published here, so the only version is 0."
                                : "The versions are 0 to " + versions.latest() + ".")));
    }

    public Edition edition(TableVersion version) {
        return edition(version.number(), inForce());
    }

    public Publication publication(TableVersion version) {
        Edition current = inForce();
        Tables before = edition(Math.max(version.number() - 1, 0), current).tables();
        Tables after = edition(version.number(), current).tables();
        return new Publication(version, after, Difference.between(before, after));
    }

    /**
     * Reads and checks a workbook, a folder or one CSV file.
     *
     * @param basedOn null to take the version that the export names, or else the one in force
     */
    public Draft draft(TableSource source, @Nullable Integer basedOn) {
        Edition base = base(basedOn != null ? basedOn : source.basedOn());
        return new Draft(
                source.read(base.tables()),
                base,
                source.tables().stream().map(Table::name).toList());
    }

    /** Checks tables that were edited cell by cell. */
    public Draft draft(List<Grid> edited, @Nullable Integer basedOn) {
        Edition base = base(basedOn);
        return new Draft(
                base.tables().with(edited),
                base,
                edited.stream().map(grid -> Catalog.named(grid.table()).name()).toList());
    }

    /**
     * Puts a draft in force, unless it changes nothing.
     *
     * @throws StaleDraftException if another version has been published since the draft's base
     */
    public Optional<Publication> publish(Draft draft, Signature signature) {
        Edition current = inForce();
        if (draft.base().version() != current.version()) {
            throw stale(draft.base());
        }
        return append(current, draft.tables(), shippedBeneath(current.version(), current), signature, null);
    }

    /** Publishes an earlier version's tables as a new version, unless they are those in force. */
    public Optional<Publication> restore(String name, Signature signature) {
        Edition current = inForce();
        boolean ofRelease = name.strip().equalsIgnoreCase(SHIPPED);
        Integer number = ofRelease ? null : version(name).number();
        Signature explained = !signature.comment().isEmpty()
                ? signature
                : new Signature(
                        signature.author(), "Restore " + (ofRelease ? "the shipped tables" : "version " + number));
        return number == null
                ? append(current, shipped, shipped, explained, null)
                : append(
                        current, edition(number, current).tables(), shippedBeneath(number, current), explained, number);
    }

    /** The tables in force, with the changes that a draft made to its older base. */
    public Merge merge(Draft draft) {
        return Merge.of(draft.base().tables(), inForce(), draft.tables());
    }

    /** The tables in force, with the rows that have been shipped since they were first published. */
    public Merge mergeShipped() {
        Edition current = inForce();
        return Merge.of(shippedBeneath(current.version(), current), current, shipped);
    }

    /** How many rows {@link #mergeShipped} would add or change. */
    public int shippedRowsWaiting() {
        return inForce().version() == 0 ? 0 : mergeShipped().taken().size();
    }

    private Optional<Publication> append(
            Edition current, Tables tables, Tables beneath, Signature signature, @Nullable Integer restoredFrom) {
        if (Difference.between(current.tables(), tables).none()) {
            return Optional.empty();
        }
        TableVersion version = new TableVersion(
                current.version() + 1,
                signature.author(),
                clock.instant().truncatedTo(ChronoUnit.SECONDS),
                signature.comment(),
                tables.fingerprint(),
                restoredFrom);
        // A version is for ever, and one that could not be read back would stop every node.
        Tables.readStored(tables.csv(), version.number());
        boolean takenIn = Merge.of(beneath, new Edition(version.number(), tables), shipped)
                .taken()
                .isEmpty();
        if (!versions.append(version, tables, takenIn ? shipped : beneath)) {
            throw stale(current);
        }
        return Optional.of(publication(version));
    }

    /** The version that a draft says it was made from; the one in force if it does not say. */
    public Edition base(@Nullable Integer basedOn) {
        Edition current = inForce();
        if (basedOn != null && (basedOn < 0 || basedOn > current.version())) {
            throw Refusal.conflict(
                    ("This draft is based on version %d, and the latest version here is %d, so it comes from"
                                    + " another ledger. Name that ledger with --data, or use the draft here with --based-on %2$d.")
                            .formatted(basedOn, current.version()));
        }
        return basedOn == null ? current : edition(basedOn, current);
    }

    private Edition edition(int number, Edition current) {
        return number == current.version() ? current : new Edition(number, versions.tables(number));
    }

    private Tables shippedBeneath(int number, Edition current) {
        return current.version() == 0 ? shipped : versions.shippedBeneath(number);
    }

    private StaleDraftException stale(Edition base) {
        Edition current = inForce();
        List<TableVersion> newer = history().stream()
                .filter(version -> version.number() > base.version())
                .toList();
        return new StaleDraftException(base.version(), newer, Difference.between(base.tables(), current.tables()));
    }
}
