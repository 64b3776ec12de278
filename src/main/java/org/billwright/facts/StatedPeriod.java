package org.billwright.facts;

/** One pair of dates as a loop states it, so possibly in the wrong order. Its place is that of the end date. */
public record StatedPeriod(Period period, Place place) {}
