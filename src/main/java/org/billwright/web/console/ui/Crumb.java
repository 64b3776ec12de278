package org.billwright.web.console.ui;

/** A page above this one. */
public record Crumb(String title, Link link) {}
