package org.billwright.web.console.evaluate;

import org.billwright.web.console.ui.Link;

/** The page that lists files which were tried together, and how many they are. */
public record Trial(Link link, int files) {}
