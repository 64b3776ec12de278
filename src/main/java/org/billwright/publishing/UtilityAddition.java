package org.billwright.publishing;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Duns;
import org.billwright.tables.Grid;
import org.billwright.tables.Market;
import org.billwright.tables.Tables;
import org.billwright.tables.Utilities;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.schema.NameSuggestions;
import org.jspecify.annotations.Nullable;

/**
 * A DUNS number for a utility that has a row, or a row for a new utility. The cells that it does not fill stay unknown.
 *
 * @param id alone, of an existing row; with a name, of the new row, which otherwise takes it from the name
 */
public record UtilityAddition(
        String duns,
        @Nullable String id,
        @Nullable String name,
        @Nullable String market) {

    public UtilityAddition {
        duns = Duns.checked(duns);
        id = filled(id);
        name = filled(name);
        market = filled(market);
        if (name == null && (id == null || market != null)) {
            throw BillwrightException.invalid(
                    "Give the id of a utility that is listed, or the name and the market of a new one.");
        }
    }

    /** Empty if that utility has the number already, so that a retry is safe. */
    public Optional<Publication> publish(Publisher publisher, Authorship authorship) {
        PublishedTables base = publisher.inForce();
        Utilities utilities = base.tables().utilities();
        String wanted = name == null ? listedId(utilities) : Objects.requireNonNullElse(id, idFrom(name));
        Optional<UtilityProfile> listed = utilities.find(wanted);
        if (listed.isPresent() && listed.get().duns().contains(duns)) {
            return Optional.empty();
        }
        requireUnusedDuns(utilities);
        Grid grid = base.tables().grid(UtilityProfile.TABLE);
        List<List<String>> rows = new ArrayList<>(grid.rows());
        if (name == null) {
            int index = utilities.all().indexOf(listed.orElseThrow());
            rows.set(index, rowWithNumber(grid, index));
        } else {
            requireUnlisted(utilities, wanted, name);
            rows.add(newRow(grid, wanted, name, listedMarket(base.tables())));
        }
        Draft draft = publisher.draft(List.of(new Grid(grid.table(), grid.columns(), rows)), base.version());
        return publisher.publish(
                draft,
                authorship.comment().isEmpty()
                        ? new Authorship(authorship.author(), "Add the DUNS number " + duns + " for " + wanted)
                        : authorship);
    }

    private String listedId(Utilities utilities) {
        String given = Objects.requireNonNull(id);
        List<String> ids = utilities.all().stream().map(UtilityProfile::id).toList();
        return NameSuggestions.find(given, ids)
                .orElseThrow(() -> BillwrightException.invalid(NameSuggestions.unknown("utility", given, ids)
                        + " For a new utility, give its name and market too."));
    }

    private String listedMarket(Tables tables) {
        List<String> ids = tables.rows(Market.TABLE).stream().map(Market::id).toList();
        if (market == null) {
            throw BillwrightException.invalid(
                    "A new utility needs its market. Use one of: " + String.join(", ", ids) + ".");
        }
        return NameSuggestions.find(market, ids)
                .orElseThrow(() -> BillwrightException.invalid(NameSuggestions.unknown("market", market, ids)));
    }

    private void requireUnusedDuns(Utilities utilities) {
        for (UtilityProfile other : utilities.all()) {
            if (other.duns().contains(duns)) {
                throw BillwrightException.conflict(duns + " is already the number of " + other.name() + " ("
                        + other.id() + "). If that is wrong, take it out of that row of the utilities table first.");
            }
        }
    }

    private static void requireUnlisted(Utilities utilities, String newId, String newName) {
        Optional<UtilityProfile> same = utilities
                .find(newId)
                .or(() -> utilities.all().stream()
                        .filter(other -> other.name().equalsIgnoreCase(newName))
                        .findFirst());
        if (same.isPresent()) {
            throw BillwrightException.conflict(
                    same.get().name() + " is listed already, as " + same.get().id()
                            + ". To add the number to it, choose that id, with no name or market."
                            + " If this is another utility, give it another name and id.");
        }
    }

    private List<String> rowWithNumber(Grid grid, int index) {
        String before = grid.cell(index, "duns");
        return grid.columns().stream()
                .map(column -> !column.equals("duns")
                        ? grid.cell(index, column)
                        : before.isEmpty() ? cell() : before + ", " + cell())
                .toList();
    }

    private List<String> newRow(Grid grid, String newId, String newName, String itsMarket) {
        return grid.columns().stream()
                .map(column -> switch (column) {
                    case "id" -> newId;
                    case "name" -> newName;
                    case "duns" -> cell();
                    case "market" -> itsMarket;
                    default -> "";
                })
                .toList();
    }

    /** A table takes a short suffix of digits only after a hyphen. */
    private String cell() {
        String bare = Duns.bare(duns);
        return bare.equals(duns) ? duns : bare + "-" + duns.substring(bare.length());
    }

    private String idFrom(String newName) {
        String words = Normalizer.normalize(newName, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip();
        return words.isEmpty() ? "utility-" + duns : words.replace(' ', '-');
    }

    private static @Nullable String filled(@Nullable String text) {
        return text == null || text.isBlank()
                ? null
                : text.replaceAll("\\p{Cc}+", " ").strip();
    }
}
