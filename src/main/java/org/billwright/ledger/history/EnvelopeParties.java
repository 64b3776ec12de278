package org.billwright.ledger.history;

import java.util.Objects;
import org.billwright.facts.Duns;
import org.billwright.ledger.db.ColumnValues;
import org.billwright.x12.Interchange;
import org.billwright.x12.InterchangeAddress;

/** From one party of an envelope to the other, each without its suffix. */
public record EnvelopeParties(String sender, String receiver) {
    public static EnvelopeParties of(InterchangeAddress from, InterchangeAddress to) {
        return new EnvelopeParties(key(from), key(to));
    }

    public static EnvelopeParties of(Interchange interchange) {
        return of(interchange.sender(), interchange.receiver());
    }

    EnvelopeParties reversed() {
        return new EnvelopeParties(/* sender= */ receiver, /* receiver= */ sender);
    }

    private static String key(InterchangeAddress party) {
        return Objects.requireNonNull(ColumnValues.key(Duns.bare(party.id())));
    }
}
