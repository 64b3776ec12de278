package org.billwright.certification.scenarios.facts;

import java.util.List;
import org.billwright.certification.scenarios.Applicability;
import org.billwright.facts.BillOption;
import org.billwright.tables.plans.ApplicabilityRow;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.FrameRow;
import org.billwright.tables.plans.Setting;
import org.jspecify.annotations.Nullable;

/** What the applicability rules say of a scenario. */
public sealed interface Conclusion {
    /** The scenario's id. */
    String scenario();

    /** What one row alone would answer. {@code because} finishes the sentence "It tests ..., ". */
    record Ground(String scenario, Applicability applicability, ApplicabilityRow row, String tests, String because)
            implements Conclusion {}

    /** The answer, with the grounds that carry it. */
    record Ruling(String scenario, Applicability applicability, List<Ground> grounds) implements Conclusion {}

    /** The scenario can be run under this bill option. */
    record Run(String scenario, BillOption billOption) implements Conclusion {}

    /** A frame, or one of its conditions, that is not asked. */
    record Waiver(String scenario, FrameRow frame, @Nullable Condition condition, String reason)
            implements Conclusion {}

    /** A frame, or one of its conditions, that depends on a blank cell. */
    record OpenDetail(
            String scenario, FrameRow frame, @Nullable Condition condition, Setting setting) implements Conclusion {}
}
