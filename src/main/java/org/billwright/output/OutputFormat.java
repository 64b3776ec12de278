package org.billwright.output;

import org.billwright.facts.Labelled;

/** The forms that a result can take. */
public enum OutputFormat implements Labelled {
    TEXT,
    JSON,
    CSV
}
