package org.billwright.tables;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Duns;
import org.billwright.tables.read.TableHeader;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.NameSuggestions;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.ValidValues;
import org.billwright.tables.sheets.Cell;
import org.billwright.tables.sheets.MisreadCellException;
import org.billwright.tables.sheets.SheetRow;

/** The utilities of one set of tables, found by id or by DUNS number. */
public final class Utilities {

    private static final String UNLISTED_ID = "custom";

    private final Tables tables;
    private final Map<String, UtilityProfile> byId = new LinkedHashMap<>();
    private final Map<String, String> idByDuns;

    /** For a bare DUNS number, every utility that lists a longer form of it. */
    private final Map<String, List<String>> idsByStem;

    Utilities(Tables tables, List<UtilityProfile> profiles) {
        this(tables, profiles, new HashMap<>(), new HashMap<>());
        for (UtilityProfile profile : profiles) {
            for (String duns : profile.duns()) {
                idByDuns.putIfAbsent(duns, profile.id());
                idsByStem.computeIfAbsent(
                        Duns.bare(duns),
                        stem -> profiles.stream()
                                .filter(other -> other.duns().stream().anyMatch(listed -> listed.startsWith(stem)))
                                .map(UtilityProfile::id)
                                .toList());
            }
        }
    }

    private Utilities(
            Tables tables,
            List<UtilityProfile> profiles,
            Map<String, String> idByDuns,
            Map<String, List<String>> idsByStem) {
        this.tables = tables;
        this.idByDuns = idByDuns;
        this.idsByStem = idsByStem;
        profiles.forEach(profile -> byId.putIfAbsent(profile.id(), profile));
    }

    public List<UtilityProfile> all() {
        return List.copyOf(byId.values());
    }

    /** Refuses an unknown id, naming the nearest and the valid ones. */
    public UtilityProfile byId(String id) {
        return find(id).orElseThrow(
                        () -> BillwrightException.notFound(NameSuggestions.unknown("utility", id, byId.keySet())));
    }

    public Optional<UtilityProfile> find(String id) {
        return NameSuggestions.find(id, byId.keySet()).map(byId::get);
    }

    /**
     * The utility that lists this very number; else the one that lists its first nine digits; else, for a bare number,
     * the only one that lists it with a suffix.
     */
    public Optional<UtilityProfile> byDuns(String given) {
        String duns = Duns.plain(given);
        String id = idByDuns.getOrDefault(duns, idByDuns.get(Duns.bare(duns)));
        List<String> sharing = idsByStem.getOrDefault(duns, List.of());
        return Optional.ofNullable(id == null && sharing.size() == 1 ? sharing.get(0) : id)
                .map(byId::get);
    }

    /** The same utilities, found by the same ids and numbers, with the overrides applied to whichever is found. */
    public Utilities with(Overrides overrides) {
        if (overrides.isEmpty()) {
            return this;
        }
        if (overrides.cells().containsKey(UtilityColumns.ID.name())) {
            throw BillwrightException.invalid(
                    "Cannot set id, since it says which utility is meant. Choose the utility instead.");
        }
        List<UtilityProfile> changed = byId.values().stream()
                .map(profile -> overrides.applyTo(profile.row(), tables))
                .toList();
        return new Utilities(tables, changed, idByDuns, idsByStem);
    }

    /**
     * The value as a utility's row would spell it in that column.
     *
     * @throws MisreadCellException if no row can have it
     */
    public String spelling(String column, String value) {
        Column<?> named = UtilityColumns.ALL.get(UtilityProfile.TABLE.indexOf(column));
        Column<?> checked = named.equals(UtilityColumns.ID) ? named.references(UtilityProfile.TABLE, named) : named;
        return String.join(", ", checked.spell(checked.read(Cell.of(value), Set::of, ValidValues.in(tables))));
    }

    /** A utility that has no row, from its cells alone. Its id is {@value #UNLISTED_ID} unless they give one. */
    public UtilityProfile describedBy(Overrides cells) {
        TableHeader header = new TableHeader(UtilityProfile.TABLE, "the profile", new SheetRow(0, List.of()));
        Row blank = new Row(header, 0, new Object[UtilityColumns.ALL.size()], List.of());
        return cells.applyTo(blank.with(UtilityColumns.ID.name(), UNLISTED_ID), tables);
    }
}
