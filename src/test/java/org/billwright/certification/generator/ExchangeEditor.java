package org.billwright.certification.generator;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.billwright.certification.generator.model.ScenarioContext;
import org.billwright.certification.scenarios.Frame;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.certification.scenarios.ScenarioPath;
import org.billwright.tables.Tables;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.ConditionRow;
import org.billwright.tables.plans.FrameRow;

/** Takes something out of a scenario's exchange, and gives the text of the files that are left. */
record ExchangeEditor(ScenarioList list, ScenarioFiles exchange) {
    private static final Pattern TRANSACTION = Pattern.compile("(?s)ST\\*\\d{3}\\*.*?\nSE\\*\\d+\\*(\\d+)~\n");

    List<String> withoutFile(RehearsalFile lost) {
        return exchange.files().stream()
                .filter(file -> !file.equals(lost))
                .map(RehearsalFile::text)
                .toList();
    }

    /** For a file that is sent for several frames, with one transaction for each. */
    List<String> withoutTransaction(RehearsalFile shared, int index) {
        String lost =
                TRANSACTION.matcher(shared.text()).results().toList().get(index).group();
        String rest = shared.text()
                .replace(lost, "")
                .replaceFirst("\nGE\\*\\d+", "\nGE*" + (shared.frames().size() - 1));
        return exchange.files().stream()
                .map(file -> file.equals(shared) ? rest : file.text())
                .toList();
    }

    /** The rejection is sent all the same. */
    List<String> withoutFault() {
        return rewritten(frame -> new Frame(
                faultless(frame.row()),
                frame.conditions(),
                frame.optional(),
                frame.open(),
                frame.waiver(),
                frame.remarks()));
    }

    /** What the generator writes unasked is edited out, by the guides' layouts. The rest is simply not asked for. */
    List<String> without(Condition condition) {
        return switch (condition) {
            case ELECTRIC -> edited("\\*EL\\b", "*GAS");
            case SINGLE_METER -> instead(condition, Condition.SEVERAL_METERS);
            case SINGLE_RATE -> instead(condition, Condition.BLOCK_CHARGES);
            case UNMETERED_USAGE_CHARGES -> unasked(condition, Condition.UNMETERED_USAGE);
            case BUDGET_INSTALLMENT -> edited("BUD001(.*)BUDGET INSTALLMENT", "MSC001$1MISCELLANEOUS");
            case ACTUAL_CHARGES -> edited("SLN.*\nSAC\\*N.*\n", "");
            case DATED_AT_CHANGE -> edited("BIG\\*\\d+", "BIG*20260401");
            case AFTER_DUAL_BILLING -> edited("REF\\*TD\\*REFBLT", "REF*TD*REFPC");
            case ACCOUNT_CHARGES_ONLY -> instead(condition, Condition.METER_CHARGES);
            case DEBIT_ADJUSTMENT -> instead(condition, Condition.CREDIT_ADJUSTMENT);
            case METERED_USAGE, METERED_CHARGES -> unasked(Condition.METERED_USAGE, Condition.METERED_CHARGES);
            case UNMETERED_USAGE -> unasked(condition, Condition.UNMETERED_CHARGES, Condition.UNMETERED_USAGE_CHARGES);
            case DEMAND -> unasked(condition, Condition.DEMAND_METER, Condition.DEMAND_CHARGES);
            case TIME_OF_USE -> unasked(condition, Condition.TIME_OF_USE_METER);
            case TWO_METER_CHARGES -> unasked(condition, Condition.TWO_RATES);
            case SEVERAL_CHARGES -> unasked(condition, Condition.CREDIT_CHARGE);
            case SEVERAL_ACCOUNTS -> unasked(condition, Condition.SEVERAL_COMMODITIES);
            case TAXES -> unasked(condition, Condition.SEVERAL_METERS, Condition.DEMAND);
            case DEMAND_METER -> edited("REF\\*MT\\*COMBO", "REF*MT*KHMON");
            case TIME_OF_USE_METER -> edited("REF\\*TU.*\n", "");
            case INTERVALS -> edited("DTM\\*582.*\n", "");
            case TWELVE_MONTHS -> edited("(PTD\\*SU~\n)(.*\n){3}", "$1");
            case ENDS_AT_CHANGE -> edited("DTM\\*007\\*\\d+", "DTM*007*20260601");
            case NEXT_TO_CHANGE -> edited("DTM\\*007\\*\\d+", "DTM*007*20260201");
            case CHANGE_REASON -> edited("REF\\*TD.*\n", "");
            case DROP_REASON -> edited("REF\\*1P.*\n", "");
            case ACCOUNT_CHARGES, ACCOUNT_TAXES -> edited("C3\\*ACCOUNT", "C3*RATE");
            case METER_CHARGES, SERVICE_CHARGES -> edited("C3\\*METER", "C3*RATE");
            case UNMETERED_CHARGES -> edited("C3\\*UNMET", "C3*RATE");
            case DEMAND_CHARGES -> edited("DMD001(.*)K1", "MSC001$1EA");
            case BUDGET_BALANCES -> edited("BAL\\*Y\\*0R.*\n", "");
            case PAYMENT -> edited("(RMR\\*12\\*\\w+\\*P[OR]\\*)", "$1-");
            case INVOICE_PAID -> edited("(?<=\\*P[OR]\\*|\\*PR\\*[\\d.]{1,9}\\*)(\\d)", "1$1");
            case NEGATIVE_ADJUSTMENT -> edited("\\*(AJ|IF)\\*-", "*$1*");
            case POSITIVE_TOTAL -> edited("BPR\\*I\\*", "BPR*I*-");
            case NEGATIVE_TOTAL -> edited("BPR\\*I\\*-", "BPR*I*");
            case DEBIT_BALANCE -> edited("BAL\\*CD\\*BD\\*", "BAL*CD*BD*-");
            case NAMES_INVOICE -> edited("(OTI.*)810", "$1867");
            case WHOLE_REJECTION -> edited("OTI\\*TR", "OTI*TP");
            case HELD_NOTICE -> edited("\\*EV~", "*82~");
            case RESEND_NOTICE -> edited("\\*82~", "*EV~");
            default -> unasked(condition);
        };
    }

    private List<String> edited(String pattern, String replacement) {
        return exchange.files().stream()
                .map(file -> TRANSACTION
                        .matcher(file.text().replaceAll(pattern, replacement))
                        .replaceAll(ExchangeEditor::recounted))
                .toList();
    }

    private static String recounted(MatchResult transaction) {
        String text = transaction.group();
        return text.replaceFirst("\nSE\\*\\d+", "\nSE*" + text.lines().count());
    }

    private List<String> unasked(Condition... conditions) {
        return asking(asked -> asked.stream()
                .filter(row -> !List.of(conditions).contains(row.condition()))
                .toList());
    }

    private List<String> instead(Condition condition, Condition opposite) {
        ConditionRow other = Tables.shipped().rows(ConditionRow.TABLE).stream()
                .filter(row -> row.condition() == opposite)
                .findFirst()
                .orElseThrow();
        return asking(asked -> asked.stream()
                .map(row -> row.condition() == condition ? other : row)
                .toList());
    }

    private List<String> asking(UnaryOperator<List<ConditionRow>> change) {
        return rewritten(frame -> new Frame(
                frame.row(),
                change.apply(frame.conditions()),
                frame.optional(),
                frame.open(),
                frame.waiver(),
                frame.remarks()));
    }

    private List<String> rewritten(UnaryOperator<Frame> change) {
        Scenario whole = exchange.scenario();
        ScenarioPath path = whole.paths().get(0);
        Scenario faulty = new Scenario(
                whole.row(),
                whole.applicability(),
                whole.reason(),
                whole.rule(),
                whole.instead(),
                whole.frames(),
                List.of(new ScenarioPath(
                        path.billOption(), path.frames().stream().map(change).toList())));
        ScenarioContext context =
                new ScenarioContexts(Tables.shipped(), list, RehearsalOptions.DEFAULT, Map.of()).of(faulty);
        return ScenarioFiles.generate(faulty, context).files().stream()
                .map(RehearsalFile::text)
                .toList();
    }

    private static FrameRow faultless(FrameRow row) {
        return new FrameRow(
                row.plan(),
                row.scenario(),
                row.id(),
                row.onlyWhen(),
                row.part(),
                row.sender(),
                row.kind(),
                row.action(),
                row.target(),
                row.basedOn(),
                row.after(),
                row.periods(),
                row.billOption(),
                row.conditions(),
                null,
                false,
                row.codes(),
                row.tolerates(),
                row.acknowledged(),
                row.optional(),
                row.manual(),
                row.script(),
                row.description(),
                row.ref());
    }
}
