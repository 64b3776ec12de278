package org.billwright.facts.mapping;

/** What the tables know of the parties. */
public interface PartyDirectory {
    boolean isUtility(String duns);

    /** The DUNS under which this supplier's accounts are kept. */
    String supplierKey(String duns);
}
