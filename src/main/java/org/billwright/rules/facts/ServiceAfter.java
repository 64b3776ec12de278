package org.billwright.rules.facts;

import org.billwright.facts.Service;

/** A service as it is known after a roster or an 814, with the rank of the {@link ServiceBefore} that it comes from. */
public record ServiceAfter(int rank, Service service) {
    /** The rank of a service that was not known before. */
    public static final int LAST = Integer.MAX_VALUE;

    public static ServiceAfter added(Service service) {
        return new ServiceAfter(LAST, service);
    }
}
