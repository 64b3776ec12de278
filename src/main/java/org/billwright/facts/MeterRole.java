package org.billwright.facts;

/** How a meter counts toward the account's summary (REF*JH). */
public enum MeterRole implements Labelled {
    ADDITIVE,
    SUBTRACTIVE,
    IGNORED
}
