package org.billwright.rules.review;

import org.billwright.facts.Service;

/** Given with a review: a service of another supplier at the same account. */
public record OtherSuppliersService(Service service) {}
