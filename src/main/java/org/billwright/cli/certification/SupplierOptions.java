package org.billwright.cli.certification;

import org.billwright.app.ScenarioService.ScenarioRequest;
import org.billwright.certification.journal.NewCertification;
import org.billwright.certification.scenarios.Choices;
import org.billwright.ledger.certifications.CertificationEvent;
import org.billwright.tables.Overrides;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a certification says of the supplier, besides its DUNS, and of how it tests. */
final class SupplierOptions {
    @Option(
            names = "--supplier-name",
            paramLabel = "NAME",
            description = "For reports. The default is the name in the files.")
    @Nullable
    String name;

    @Option(names = "--end-to-end", description = "The supplier is new, so it may not skip the lead-in frames.")
    boolean endToEnd;

    @Option(
            names = "--simulated-dates",
            description =
                    "The test was played in a day or two: go by the dates inside the transactions, not by their envelopes.")
    boolean simulatedDates;

    CertificationEvent.Terms terms(Choices choices, Overrides overrides) {
        return NewCertification.terms(name, choices, overrides, endToEnd, simulatedDates);
    }

    NewCertification newCertification(ScenarioRequest request, @Nullable String duns) {
        Choices choices = request.choices();
        return new NewCertification(request.utility(), duns, choices.phase(), terms(choices, request.overrides()));
    }
}
