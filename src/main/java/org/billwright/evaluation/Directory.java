package org.billwright.evaluation;

import java.util.Set;
import java.util.stream.Collectors;
import org.billwright.facts.Duns;
import org.billwright.facts.mapping.PartyDirectory;
import org.billwright.tables.Overrides;
import org.billwright.tables.Tables;
import org.billwright.tables.Utilities;
import org.billwright.tables.acceptance.SeparateSupplier;

/** The utilities and suppliers of one evaluation. */
public final class Directory implements PartyDirectory {
    private final Utilities utilities;
    private final Set<String> separateSuppliers;

    public Directory(Tables tables, Overrides overrides) {
        this.utilities = tables.utilities().with(overrides);
        this.separateSuppliers = tables.rows(SeparateSupplier.TABLE).stream()
                .map(SeparateSupplier::duns)
                .collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public boolean isUtility(String duns) {
        return utilities.byDuns(duns).isPresent();
    }

    @Override
    public String supplierKey(String duns) {
        String plain = Duns.plain(duns);
        return separateSuppliers.contains(plain) ? plain : Duns.bare(plain);
    }

    Utilities utilities() {
        return utilities;
    }
}
