package org.billwright.tables;

import java.util.List;
import org.billwright.tables.plans.ApplicabilityRow;
import org.billwright.tables.plans.ConditionRow;
import org.billwright.tables.plans.FrameRow;
import org.billwright.tables.plans.PlanRow;
import org.billwright.tables.plans.QuestionRow;
import org.billwright.tables.plans.RehearsalLayout;
import org.billwright.tables.plans.ScenarioRow;
import org.billwright.tables.schema.Table;

/** The tables that hold the certification plans. */
public final class CertificationTables {
    public static final List<Table<?>> ALL = List.of(
            PlanRow.TABLE,
            ScenarioRow.TABLE,
            ApplicabilityRow.TABLE,
            QuestionRow.TABLE,
            FrameRow.TABLE,
            ConditionRow.TABLE,
            RehearsalLayout.TABLE);

    private CertificationTables() {}
}
