package org.billwright.cli;

import org.billwright.facts.Labelled;

/** {@code --order}. */
enum FileOrder implements Labelled {
    GIVEN,
    SENT
}
