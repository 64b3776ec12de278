package org.billwright.certification.generator.model;

import java.util.Locale;
import java.util.Objects;
import org.billwright.certification.generator.RehearsalOptions;
import org.billwright.x12.InterchangeAddress;

/** The utility or the supplier, as its files name it. Its mailbox in the ISA may be a service bureau's. */
public record GeneratedParty(String name, String duns, InterchangeAddress mailbox) {
    private static final int BARE_DUNS = 9;

    public static GeneratedParty of(RehearsalOptions.Identity given, String usualName, String usualDuns) {
        String duns = Objects.requireNonNullElse(given.duns(), usualDuns);
        return new GeneratedParty(
                Objects.requireNonNullElse(given.name(), usualName).toUpperCase(Locale.ROOT),
                duns,
                Objects.requireNonNullElse(
                        given.mailbox(), new InterchangeAddress(duns.length() > BARE_DUNS ? "14" : "01", duns)));
    }

    /** N103 or NM108. */
    public String qualifier() {
        return duns.length() > BARE_DUNS ? "9" : "1";
    }
}
