package org.billwright.tables.plans;

import java.util.List;
import java.util.stream.Stream;
import org.billwright.facts.BillOption;
import org.billwright.facts.Kind;
import org.billwright.facts.Labelled;
import org.billwright.facts.Role;
import org.billwright.tables.RowRef;
import org.billwright.tables.acceptance.CodeChecks;
import org.billwright.tables.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * One step of a scenario: a row of frames.csv. Rows of one scenario share an id where they are alternatives.
 *
 * @param kind null for any transaction, and for a manual step
 * @param target the earlier frames that this one answers, cancels, restates or repeats
 * @param basedOn the earlier frame that this one bills, pays or hands back
 * @param after further frames that must come first
 * @param periods the billing periods that it covers, counted from 1
 * @param billOption where it differs from the scenario's
 * @param fault the acceptance check that the transaction fails on purpose, or {@link #ANY}
 * @param faultUnseen whether the fault may lie only in the receiver's own system
 * @param codes the reasons that fit, of which one is enough
 * @param tolerates the acceptance checks that may fail without harm, or {@link #ANY}
 */
public record FrameRow(
        String plan,
        String scenario,
        String id,
        @Nullable Setting onlyWhen,
        Part part,
        Role sender,
        @Nullable Kind kind,
        Action action,
        List<String> target,
        @Nullable String basedOn,
        List<String> after,
        List<Integer> periods,
        @Nullable BillOption billOption,
        List<Condition> conditions,
        @Nullable String fault,
        boolean faultUnseen,
        List<String> codes,
        List<String> tolerates,
        boolean acknowledged,
        boolean optional,
        boolean manual,
        String script,
        String description,
        RowRef ref) {

    /** Stands for every acceptance check. */
    public static final String ANY = "any";

    /** Whether the plan puts both in one frame, as it does F3a and F3b. */
    public boolean sharesFrameWith(FrameRow other) {
        return number().equals(other.number());
    }

    private String number() {
        return id.replaceFirst("(?<=\\d)[a-z]$", "");
    }

    /** What a frame is to its scenario. */
    public enum Part implements Labelled {
        /** Sets the account up. Some plans let an established participant skip it. */
        LEAD_IN,
        /** The sample of another test, which this one refers to. */
        LINKED,
        SUBJECT,
        /** Goes with the subject, which can be tested without it. */
        SIDE
    }

    /** What the transaction does to its target. */
    public enum Action implements Labelled {
        ORIGINAL,
        CANCEL,
        /** A new original for the target's period. */
        RESTATE,
        /** BIG08 17. */
        REVERSE,
        /** BIG08 18. */
        REISSUE,
        REPEAT,
        ACCEPT,
        REJECT,
        /** Accepts or rejects. */
        ANSWER
    }

    public static final Table<FrameRow> TABLE = new Table<>(
                    "frames",
                    "What is exchanged in each scenario, in order. Grading and the rehearsal files both follow it. The shipped"
                            + " rows are model-transcribed.",
                    FrameColumns.ALL,
                    FrameColumns::frame)
            .keyedBy(FrameColumns.FRAME, FrameColumns.SCENARIO, PlanRow.REFERENCE, FrameColumns.ONLY_WHEN)
            .checkedBy(new FrameReferences())
            .checkedBy(CodeChecks.ofReasons(FrameColumns.CODES))
            .checkedBy(new SettingCheck(
                    FrameColumns.ONLY_WHEN,
                    row -> Stream.ofNullable(row.find(FrameColumns.ONLY_WHEN)).toList()));
}
