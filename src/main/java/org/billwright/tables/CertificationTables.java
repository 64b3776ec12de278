package org.billwright.tables;

import java.util.List;

/** The tables that hold the certification plans. */
public final class CertificationTables {
    public static final List<Table<?>> ALL = List.of();

    private CertificationTables() {}
}
