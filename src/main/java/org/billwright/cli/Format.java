package org.billwright.cli;

import org.billwright.facts.Labelled;

/** The forms that a result can take. */
enum Format implements Labelled {
    TEXT,
    JSON,
    CSV
}
