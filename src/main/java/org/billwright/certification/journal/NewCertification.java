package org.billwright.certification.journal;

import org.billwright.certification.scenarios.Choices;
import org.billwright.facts.Duns;
import org.billwright.facts.TypedText;
import org.billwright.ledger.certifications.CertificationEvent;
import org.billwright.tables.Overrides;
import org.jspecify.annotations.Nullable;

/** A utility's id, a supplier's DUNS and the terms. A null supplier is the one that the files name. */
public record NewCertification(String utility, @Nullable String supplier, int phase, CertificationEvent.Terms terms) {
    public NewCertification {
        supplier = supplier == null ? null : Duns.checked(supplier);
    }

    /** The terms that these options state. */
    public static CertificationEvent.Terms terms(
            @Nullable String supplierName,
            Choices choices,
            Overrides overrides,
            boolean endToEnd,
            boolean simulatedDates) {
        return new CertificationEvent.Terms(
                supplierName == null || supplierName.isBlank() ? null : TypedText.name("supplier's name", supplierName),
                choices.role(),
                choices.billOptions(),
                choices.commodities(),
                choices.historyOnly(),
                overrides,
                endToEnd,
                simulatedDates);
    }
}
