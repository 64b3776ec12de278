package org.billwright.rules.facts;

import org.billwright.facts.Service;

/**
 * A service as it was known before a roster or an 814.
 *
 * @param rank its place among the account's services, by their starts
 */
public record ServiceBefore(int rank, Service service) {}
