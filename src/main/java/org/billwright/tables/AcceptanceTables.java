package org.billwright.tables;

import java.util.List;

/** The tables that decide whether a transaction is accepted. */
public final class AcceptanceTables {
    public static final List<Table<?>> ALL = List.of();

    private AcceptanceTables() {}
}
