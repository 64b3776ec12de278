package org.billwright.rules.facts;

import java.util.Objects;
import org.billwright.facts.Outcome;
import org.billwright.tables.RowRef;
import org.billwright.tables.acceptance.AcceptanceRow;
import org.billwright.tables.acceptance.Instruction;
import org.billwright.tables.acceptance.Setting;
import org.billwright.tables.acceptance.StaffRule;
import org.jspecify.annotations.Nullable;

/** What comes of a fault, by the table row that {@code rule} names. With no instruction, no 824 is sent. */
public record Ruling(
        Fault fault,
        Outcome outcome,
        @Nullable String code,
        @Nullable Instruction instruction,
        String rule,
        String message) {
    /** The reason code that every guide has for a reject that no other fits. */
    public static final String OTHER_REASON = "A13";

    public String check() {
        return fault.check();
    }

    /** The same ruling, stopping nothing and telling the sender nothing. */
    public Ruling asWarning() {
        return new Ruling(fault, Outcome.WARN, code, null, rule, message);
    }

    /** A reject always tells the sender something. A hold does so only where its row says what. */
    public static Ruling by(AcceptanceRow row, Fault fault, @Nullable String code) {
        return of(fault, row.setting(), code, row.instruction(), row.ref());
    }

    public static Ruling by(StaffRule row, Fault fault) {
        return of(fault, row.setting(), row.code(), null, row.ref());
    }

    private static Ruling of(
            Fault fault, Setting setting, @Nullable String code, @Nullable Instruction instruction, RowRef row) {
        Outcome outcome = Objects.requireNonNull(setting.outcome(), "A row that is off rules on nothing");
        String reason = code == null && outcome == Outcome.REJECT ? OTHER_REASON : code;
        Instruction told = switch (outcome) {
            case REJECT -> Objects.requireNonNullElse(instruction, Instruction.RESEND);
            case HOLD -> instruction;
            case WARN, NOT_CHECKED -> null;
        };
        return new Ruling(fault, outcome, reason, told, row.toString(), fault.message());
    }
}
