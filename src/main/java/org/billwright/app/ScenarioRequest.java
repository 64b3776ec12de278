package org.billwright.app;

import org.billwright.certification.scenarios.Choices;
import org.billwright.tables.Overrides;

/**
 * Whose scenarios are asked for, and what the supplier wants to test.
 *
 * @param utility its id
 * @param overrides cells that replace those of its row
 */
public record ScenarioRequest(String utility, Overrides overrides, Choices choices) {}
