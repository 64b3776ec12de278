package org.billwright.cli.evaluate;

import org.billwright.facts.Labelled;

/** {@code --order}. */
enum FileOrder implements Labelled {
    GIVEN,
    SENT
}
