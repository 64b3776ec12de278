package org.billwright.kit;

/** The state whose implementation guides shape a transaction. */
public enum Guide {
    NY,
    PA;

    public <T> T choose(T newYork, T pennsylvania) {
        return this == NY ? newYork : pennsylvania;
    }
}
