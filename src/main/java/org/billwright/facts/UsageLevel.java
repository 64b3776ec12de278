package org.billwright.facts;

/** What a loop of an 867 reports on. */
public enum UsageLevel implements Labelled {
    /** What the utility billed, which may differ from what was measured. */
    BILLED,
    SUMMARY,
    METER,
    INTERVALS,
    UNMETERED,
    OTHER
}
