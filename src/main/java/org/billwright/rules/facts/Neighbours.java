package org.billwright.rules.facts;

import org.jspecify.annotations.Nullable;

/** The other transactions of the interchange, those that are yet to be read among them. */
@FunctionalInterface
public interface Neighbours {
    /** Whether one of them is an invoice for this 867. The first call reads the whole file, so ask last. */
    boolean bills(@Nullable String usageReference);
}
