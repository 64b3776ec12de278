package org.billwright.tables.acceptance;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.billwright.tables.Provenance;
import org.billwright.tables.RowRef;
import org.billwright.tables.Scope;
import org.billwright.tables.TableProblem;
import org.billwright.tables.Tables;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.NameSuggestions;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.ScopeChecks;
import org.billwright.tables.schema.Table;
import org.jspecify.annotations.Nullable;

/** What comes of failing a check. The variant is the one case of the check that the row is for, or null for all. */
public record AcceptanceRow(
        String check,
        @Nullable String variant,
        Scope scope,
        Setting setting,
        @Nullable String code,
        @Nullable Instruction instruction,
        Provenance provenance,
        RowRef ref) {
    private static final Column<String> CHECK =
            Column.text("check", "The check, from the checks table.").required().references(Check.TABLE, Check.ID);
    private static final Column<String> CASE = Column.text(
                    "case", "One of the check's cases, from the checks table. Blank means all of them.")
            .omittable();
    static final Column<Setting> OUTCOME = Column.choice(
                    "outcome",
                    Setting.class,
                    "Reject it, hold it for a person, accept it with a warning, or do not check.")
            .required();
    static final Column<String> CODE = Column.text(
                    "code",
                    "The reason code for the reply, such as SUM. Blank takes that of the less specific row, or else A13.")
            .code();
    private static final Column<Instruction> REPLY = Column.choice(
                    "reply",
                    Instruction.class,
                    "What the 824 tells the sender. Blank means resend for a reject, and no 824 for a hold.")
            .omittable();

    /** A table of the first release has no row for these, and then they warn. */
    private static final Set<String> LATER_CHECKS = Set.of(
            "partner-reject",
            "duplicate-interchange",
            "strict-syntax",
            "charges-not-billed",
            "double-billing",
            "usage-spike",
            "meter-reads",
            "future-period",
            "discount-rate");

    public static final Table<AcceptanceRow> TABLE = new Table<>(
                    "acceptance",
                    "What comes of each failed check. A utility's row wins over its market's, and that over the row for everybody.",
                    List.of(
                            CHECK,
                            CASE,
                            Scope.MARKET,
                            Scope.UTILITY,
                            OUTCOME,
                            CODE,
                            REPLY,
                            Provenance.SOURCE,
                            Provenance.BASIS),
                    row -> new AcceptanceRow(
                            row.get(CHECK),
                            variant(row),
                            Scope.of(row),
                            row.get(OUTCOME),
                            code(row),
                            row.find(REPLY),
                            Provenance.of(row),
                            row.ref()))
            .keyedBy(CHECK, CASE, Scope.MARKET, Scope.UTILITY)
            .checkedBy(ScopeChecks.oneWinnerFor(CHECK, CASE))
            .checkedBy((rows, tables) -> ScopeChecks.rowForEvery("acceptance", CHECK, LATER_CHECKS)
                    .problems(rows.stream().filter(row -> variant(row) == null).toList(), tables))
            .checkedBy(AcceptanceRow::unknownCases);

    /** The higher wins. Within one scope, a row for the case wins over a row for the whole check. */
    public int rank() {
        return scope.specificity() * 2 + (variant == null ? 0 : 1);
    }

    public boolean covers(@Nullable String failedCase) {
        return variant == null || variant.equals(failedCase);
    }

    public AcceptanceRow rejecting() {
        return new AcceptanceRow(check, variant, scope, Setting.REJECT, code, instruction, provenance, ref);
    }

    public AcceptanceRow warning() {
        return new AcceptanceRow(check, variant, scope, Setting.WARN, code, instruction, provenance, ref);
    }

    static @Nullable String code(Row row) {
        String code = row.find(CODE);
        if (code != null && !code.matches("[A-Za-z0-9]{1,30}")) {
            throw row.invalid(CODE, "A reason code has only letters and digits, such as A13.");
        }
        return code == null ? null : code.toUpperCase(Locale.ROOT);
    }

    private static @Nullable String variant(Row row) {
        String variant = row.find(CASE);
        return variant == null ? null : variant.toLowerCase(Locale.ROOT);
    }

    private static List<TableProblem> unknownCases(List<Row> rows, Tables tables) {
        List<TableProblem> problems = new ArrayList<>();
        for (Row row : rows) {
            String variant = variant(row);
            for (Row check : variant == null ? List.<Row>of() : tables.cells(Check.TABLE)) {
                List<String> cases = check.get(Check.CASES);
                if (check.get(Check.ID).equals(row.get(CHECK)) && !cases.contains(variant)) {
                    problems.add(row.problem(
                            CASE,
                            cases.isEmpty()
                                    ? "This check has no cases. Clear the cell."
                                    : NameSuggestions.unknown("case", String.valueOf(variant), cases)));
                }
            }
        }
        return problems;
    }
}
