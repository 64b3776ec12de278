package org.billwright.tables;

import java.util.List;
import org.billwright.tables.acceptance.AcceptanceRow;
import org.billwright.tables.acceptance.Check;
import org.billwright.tables.acceptance.CodeList;
import org.billwright.tables.acceptance.Holiday;
import org.billwright.tables.acceptance.Practice;
import org.billwright.tables.acceptance.Rate;
import org.billwright.tables.acceptance.RequiredData;
import org.billwright.tables.acceptance.SeparateSupplier;
import org.billwright.tables.acceptance.StaffRule;
import org.billwright.tables.acceptance.Tolerance;
import org.billwright.tables.schema.Table;

/** The tables that decide whether a transaction is accepted. */
public final class AcceptanceTables {
    public static final List<Table<?>> ALL = List.of(
            Check.TABLE,
            AcceptanceRow.TABLE,
            StaffRule.TABLE,
            RequiredData.TABLE,
            CodeList.TABLE,
            Tolerance.TABLE,
            Practice.TABLE,
            Holiday.TABLE,
            Rate.TABLE,
            SeparateSupplier.TABLE);

    private AcceptanceTables() {}
}
