package org.billwright.web.console.evaluate;

import org.billwright.web.console.ui.ConsoleUrl;

/** The page that lists files which were tried together, and how many they are. */
public record DryRunLink(ConsoleUrl link, int files) {}
