package org.billwright.facts;

/** What is supplied. */
public enum Commodity implements Labelled {
    ELECTRIC,
    GAS
}
