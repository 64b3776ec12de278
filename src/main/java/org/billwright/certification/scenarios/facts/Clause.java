package org.billwright.certification.scenarios.facts;

import org.billwright.tables.plans.ApplicabilityRow;
import org.billwright.tables.plans.ScenarioRow;

/** A row of applicability.csv, with one scenario that it names. */
public record Clause(ScenarioRow scenario, ApplicabilityRow row) {}
