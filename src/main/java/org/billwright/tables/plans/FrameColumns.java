package org.billwright.tables.plans;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.billwright.facts.BillOption;
import org.billwright.facts.Kind;
import org.billwright.facts.Role;
import org.billwright.tables.plans.FrameRow.Action;
import org.billwright.tables.plans.FrameRow.Part;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;

/** The columns of frames.csv. */
final class FrameColumns {
    static final Column<String> SCENARIO =
            Column.text("scenario", "The scenario's id.").required().references("scenarios", "id");
    static final Column<String> FRAME = Column.text(
                    "frame", "The plan's frame number, with a letter where the frame holds several transactions.")
            .required();
    static final Column<Setting> ONLY_WHEN = Column.parsed(
            "only_when",
            Setting::parse,
            "A cell of the utility's row that must hold, such as late_invoice=resubmit. Rows with the same frame number are"
                    + " alternatives.");
    static final Column<Part> PART = Column.choice(
            "part",
            Part.class,
            "Lead-in sets the account up. Linked is another test's sample. Subject is what is tested. Side is waived where the"
                    + " utility does not support it. Blank means subject.");
    static final Column<Role> SENDER =
            Column.choice("sender", Role.class, "Who sends it.").required();
    static final Column<Kind> KIND = Column.choice("kind", Kind.class, "The transaction. Blank means any.");
    static final Column<Action> ACTION =
            Column.choice("action", Action.class, "What it does to its target. Blank means that it is an original.");
    static final Column<List<String>> TARGET = Column.text("target", "The earlier frames that the action applies to.")
            .list();
    static final Column<String> BASED_ON =
            Column.identifier("based_on", "The earlier frame that it bills, pays or hands back.");
    static final Column<List<String>> AFTER =
            Column.text("after", "Other frames that must come before it.").list();
    static final Column<List<Integer>> PERIOD = Column.integer(
                    "period", "The billing periods that it covers: 1 for the scenario's first month, and so on.")
            .list();
    static final Column<BillOption> BILL_OPTION = Column.choice(
            "bill_option", BillOption.class, "The bill option that it states, where that is not the scenario's.");
    static final Column<List<Condition>> CONDITIONS = Column.choice(
                    "conditions", Condition.class, "What must be special about it, from the frame-conditions table.")
            .list();
    static final Column<String> FAULT =
            Column.identifier("fault", "The acceptance check that it must fail on purpose, or any.");
    static final Column<Boolean> FAULT_UNSEEN = Column.yesNo(
            "fault_unseen",
            "Yes if the fault may lie in the receiver's own system, so that the file need not show it.");
    static final Column<List<String>> CODES = Column.text(
                    "codes",
                    "The reasons that fit a rejection or a drop. The code that the acceptance table gives the fault fits too.")
            .code()
            .list();
    static final Column<List<String>> TOLERATES = Column.text(
                    "tolerates", "Acceptance checks that it may fail without harm, or any.")
            .list();
    static final Column<Boolean> ACKNOWLEDGED = Column.yesNo("acknowledged", "Whether the receiver must send a 997.");
    static final Column<Boolean> OPTIONAL = Column.yesNo("optional", "Yes if the scenario can pass without it.");
    static final Column<Boolean> MANUAL = Column.yesNo("manual", "Yes if it has no EDI, so that a person records it.");
    static final Column<String> SCRIPT = Column.text("script", "The plan's script id. It is only a label.");
    static final Column<String> DESCRIPTION = Column.text("description", "What happens, in a sentence.");

    static final List<Column<?>> ALL = List.of(
            PlanRow.REFERENCE,
            SCENARIO,
            FRAME,
            ONLY_WHEN,
            PART,
            SENDER,
            KIND,
            ACTION,
            TARGET,
            BASED_ON,
            AFTER,
            PERIOD,
            BILL_OPTION,
            CONDITIONS,
            FAULT,
            FAULT_UNSEEN,
            CODES,
            TOLERATES,
            ACKNOWLEDGED,
            OPTIONAL,
            MANUAL,
            SCRIPT,
            DESCRIPTION);

    private static final Set<Action> NEED_A_TARGET =
            EnumSet.of(Action.CANCEL, Action.RESTATE, Action.REVERSE, Action.REISSUE, Action.REPEAT);

    private FrameColumns() {}

    static FrameRow frame(Row row) {
        Action action = Objects.requireNonNullElse(row.find(ACTION), Action.ORIGINAL);
        if (NEED_A_TARGET.contains(action) && row.get(TARGET).isEmpty()) {
            throw row.invalid(TARGET, "Name the earlier frame that this one is to " + action.label() + ".");
        }
        String basedOn = row.find(BASED_ON);
        String fault = row.find(FAULT);
        return new FrameRow(
                row.get(PlanRow.REFERENCE),
                row.get(SCENARIO),
                frameId(row.get(FRAME)),
                row.find(ONLY_WHEN),
                Objects.requireNonNullElse(row.find(PART), Part.SUBJECT),
                row.get(SENDER),
                row.find(KIND),
                action,
                row.get(TARGET).stream().map(FrameColumns::frameId).toList(),
                basedOn == null ? null : frameId(basedOn),
                row.get(AFTER).stream().map(FrameColumns::frameId).toList(),
                row.get(PERIOD),
                row.find(BILL_OPTION),
                row.get(CONDITIONS),
                fault == null ? null : checkId(fault),
                yes(row, FAULT_UNSEEN),
                row.get(CODES).stream()
                        .map(code -> code.toUpperCase(Locale.ROOT))
                        .toList(),
                row.get(TOLERATES).stream().map(FrameColumns::checkId).toList(),
                yes(row, ACKNOWLEDGED),
                yes(row, OPTIONAL),
                yes(row, MANUAL),
                row.text(SCRIPT.name()),
                row.text(DESCRIPTION.name()),
                row.ref());
    }

    /** In the form F3a, whatever case it was typed in. */
    static String frameId(String typed) {
        return typed.substring(0, 1).toUpperCase(Locale.ROOT)
                + typed.substring(1).toLowerCase(Locale.ROOT);
    }

    static String checkId(String typed) {
        return typed.toLowerCase(Locale.ROOT);
    }

    private static boolean yes(Row row, Column<Boolean> column) {
        return Boolean.TRUE.equals(row.find(column));
    }
}
