package org.billwright.rules.facts;

import org.billwright.facts.Service;

/** A service as it was known before a roster or an 814. It is ranked among the account's services by its start. */
public record ServiceBefore(int rank, Service service) {}
