package org.billwright.facts;

/** What one element holds, and where. */
public record Value(String text, Place place) {}
