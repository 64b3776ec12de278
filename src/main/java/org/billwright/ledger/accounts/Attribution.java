package org.billwright.ledger.accounts;

import org.billwright.facts.TypedText;

/** Who makes a correction, and why. */
public record Attribution(String author, String reason) {
    public Attribution {
        author = TypedText.name("author", author);
        reason = TypedText.note("reason", reason);
    }
}
