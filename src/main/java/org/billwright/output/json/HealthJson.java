package org.billwright.output.json;

/** That the ledger can be read, and which rule set is in force. */
public record HealthJson(String status, String ruleSet) {}
