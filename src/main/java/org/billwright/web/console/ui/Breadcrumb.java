package org.billwright.web.console.ui;

/** A page above this one. */
public record Breadcrumb(String title, ConsoleUrl link) {}
