package org.billwright.evaluation;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.Duns;
import org.billwright.facts.MarketTime;
import org.billwright.facts.mapping.PartyDirectory;
import org.billwright.tables.Overrides;
import org.billwright.tables.Tables;
import org.billwright.tables.Utilities;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.acceptance.SeparateSupplier;
import org.billwright.x12.Interchange;
import org.jspecify.annotations.Nullable;

/** The utilities and suppliers of one evaluation. */
public final class Directory implements PartyDirectory {
    private final Utilities utilities;
    private final Map<String, SeparateSupplier> suppliers;

    public Directory(Tables tables, Overrides overrides) {
        this.utilities = tables.utilities().with(overrides);
        this.suppliers = tables.rows(SeparateSupplier.TABLE).stream()
                .collect(Collectors.toUnmodifiableMap(SeparateSupplier::duns, supplier -> supplier));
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

    /** The ISA's date and time, in its sender's zone. Null if they are no date and time. */
    public @Nullable Instant sentAt(Interchange interchange) {
        return sentAt(interchange, Stream.empty());
    }

    /** As {@link #sentAt(Interchange)}, with the first of these zones where the ISA's sender has none. */
    @Nullable
    Instant sentAt(Interchange interchange, Stream<@Nullable ZoneId> otherwise) {
        ZoneId zone = Stream.concat(
                        Stream.ofNullable(stampZone(interchange.sender().id())), otherwise)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(MarketTime.ZONE);
        LocalDateTime stamp = interchange.sentAt();
        return stamp == null ? null : stamp.atZone(zone).toInstant();
    }

    /** Null where no row gives this party one. */
    @Nullable
    ZoneId stampZone(@Nullable String duns) {
        if (duns == null) {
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

    Utilities utilities() {
        return utilities;
    }
}
