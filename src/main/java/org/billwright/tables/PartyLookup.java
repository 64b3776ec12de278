package org.billwright.tables;

import java.time.ZoneId;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.Duns;
import org.billwright.facts.Parties;
import org.billwright.facts.mapping.PartyDirectory;
import org.billwright.tables.acceptance.SeparateSupplier;
import org.jspecify.annotations.Nullable;

/** The utilities and suppliers of one evaluation. */
public final class PartyLookup implements PartyDirectory {
    private final Utilities utilities;
    private final Map<String, SeparateSupplier> suppliers;
    private final boolean anyStampZone;

    public PartyLookup(Tables tables, Overrides overrides) {
        this.utilities = tables.utilities().with(overrides);
        this.suppliers = tables.rows(SeparateSupplier.TABLE).stream()
                .collect(Collectors.toUnmodifiableMap(SeparateSupplier::duns, supplier -> supplier));
        this.anyStampZone = suppliers.values().stream().anyMatch(supplier -> supplier.stampZone() != null)
                || utilities.all().stream().anyMatch(utility -> utility.stampZone() != null);
    }

    @Override
    public boolean isUtility(String duns) {
        return utilities.byDuns(duns).isPresent();
    }

    @Override
    public String supplierKey(String duns) {
        String plain = Duns.plain(duns);
        return suppliers.containsKey(plain) ? plain : Duns.bare(plain);
    }

    /** The row of the utility that a transaction names; null if none is its own. */
    public @Nullable UtilityProfile utilityOf(Parties parties) {
        String duns = parties.utility();
        String name = parties.utilityName();
        return duns == null
                ? null
                : utilities
                        .byDuns(duns)
                        .filter(utility -> name == null || !utility.isOtherCompany(name))
                        .orElse(null);
    }

    /** Null where no row gives this party one. */
    public @Nullable ZoneId stampZone(@Nullable String duns) {
        if (duns == null || !anyStampZone) {
            return null;
        }
        return Stream.of(Duns.plain(duns), Duns.bare(duns))
                .map(suppliers::get)
                .filter(Objects::nonNull)
                .map(SeparateSupplier::stampZone)
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> utilities.byDuns(duns).map(UtilityProfile::stampZone))
                .orElse(null);
    }

    public Utilities utilities() {
        return utilities;
    }
}
