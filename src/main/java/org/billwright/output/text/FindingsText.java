package org.billwright.output.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.billwright.facts.Kind;
import org.billwright.facts.Outcome;
import org.billwright.output.Formats;
import org.billwright.output.json.EvaluationJson;
import org.billwright.output.json.FindingJson;
import org.billwright.output.json.RemedyJson;
import org.billwright.output.json.TransactionJson;
import org.billwright.x12.validate.X12Dictionary;
import org.jspecify.annotations.Nullable;

/**
 * The findings of one file: every reject, every hold, the first warnings of each check, and what was not checked,
 * grouped. The transactions are walked once for each outcome that they have, so that none is kept in memory.
 */
public final class FindingsText {
    private static final int WARNINGS_SHOWN = 10;

    private final PrintWriter out;
    private final Set<RemedyJson> advised;
    private final Map<String, Integer> warnings = new LinkedHashMap<>();
    private final NotCheckedSummary notChecked = new NotCheckedSummary();

    /** @param advised the remedies that the report has given so far, each of which it spells out only once */
    public FindingsText(PrintWriter out, Set<RemedyJson> advised) {
        this.advised = advised;
        this.out = out;
    }

    /** The checks that have warned, in the order in which they first did. Ask after printing. */
    public Set<String> warned() {
        return warnings.keySet();
    }

    /** Returns whether there were any. */
    public boolean print(EvaluationJson result) {
        Iterable<TransactionJson> transactions = Objects.requireNonNull(result.transactions());
        Set<Outcome> present = EnumSet.noneOf(Outcome.class);
        printAll(Outcome.REJECT, null, result.findings());
        for (TransactionJson transaction : transactions) {
            printAll(Outcome.REJECT, transaction, transaction.findings());
            transaction.findings().forEach(finding -> present.add(finding.outcome()));
            notChecked.add(transaction.findings());
        }
        for (Outcome outcome : List.of(Outcome.HOLD, Outcome.WARN)) {
            printAll(outcome, null, result.findings());
            if (present.contains(outcome)) {
                transactions.forEach(transaction -> printAll(outcome, transaction, transaction.findings()));
            }
        }
        warnings.forEach(this::printWarningsLeftOut);
        notChecked.add(result.findings());
        for (NotCheckedSummary.FindingGroup group : notChecked.groups()) {
            List<String> lines = new ArrayList<>(group.lines());
            if (!advised.contains(group.remedy())) {
                lines.addAll(remedy(group.remedy()));
            }
            block("NOT CHECKED  " + group.heading(), lines);
        }
        return !present.isEmpty() || !result.findings().isEmpty();
    }

    private void printAll(Outcome outcome, @Nullable TransactionJson transaction, List<FindingJson> findings) {
        for (FindingJson finding : findings) {
            if (finding.outcome() == outcome && (outcome != Outcome.WARN || isShown(finding, transaction != null))) {
                String label =
                        outcome.words().toUpperCase(Locale.ROOT) + (finding.code() == null ? "" : " " + finding.code());
                block(
                        label + "  " + (transaction == null ? "The file" : subject(transaction, finding)),
                        lines(transaction, finding));
            }
        }
    }

    /** Counts the warning. Those on the file itself are all shown. */
    private boolean isShown(FindingJson warning, boolean onTransaction) {
        return warnings.merge(warning.check(), onTransaction ? 1 : 0, Integer::sum) <= WARNINGS_SHOWN || !onTransaction;
    }

    private void printWarningsLeftOut(String check, int count) {
        if (count > WARNINGS_SHOWN) {
            block(
                    "WARN  " + check + ", " + Formats.number(count - WARNINGS_SHOWN) + " more",
                    List.of("--format csv lists every one."));
        }
    }

    private void block(String heading, List<String> lines) {
        out.println("\n  " + ControlEscapingWriter.oneLine(heading));
        lines.forEach(line -> out.println("    " + ControlEscapingWriter.oneLine(line)));
    }

    private static String subject(TransactionJson transaction, FindingJson finding) {
        String account = finding.account() == null ? transaction.account() : finding.account();
        Kind kind = transaction.kind();
        return transaction.set()
                + (kind == null ? "" : " " + kind.words())
                + (transaction.reference() == null ? "" : " " + transaction.reference())
                + (finding.line() == null ? "" : ", line " + finding.line())
                + (account == null ? "" : ", account " + account);
    }

    private List<String> lines(@Nullable TransactionJson transaction, FindingJson finding) {
        List<String> lines = new ArrayList<>(List.of(finding.message()));
        if (finding.sent() != null) {
            lines.add("Sent:   " + finding.sent());
        }
        if (transaction != null) {
            lines.add("Where:  transaction " + transaction.ordinal() + " (ST02 " + transaction.control() + ")"
                    + (finding.segment() == null ? "" : ", segment " + finding.segment())
                    + (finding.element() == null ? "" : ", " + named(finding.element())));
        }
        if (transaction != null || finding.rule() != null) {
            lines.add("Check:  " + finding.check() + (finding.rule() == null ? "" : ", decided by " + finding.rule()));
        }
        lines.addAll(remedy(finding.remedy()));
        return lines;
    }

    private List<String> remedy(@Nullable RemedyJson remedy) {
        if (remedy == null) {
            return List.of();
        }
        Stream<String> commands = advised.add(remedy) ? remedy.commands().stream() : Stream.empty();
        return Stream.concat(Stream.of("To do:  " + remedy.text()), commands.map(command -> "        " + command))
                .toList();
    }

    private static String named(String element) {
        String name = X12Dictionary.element(element);
        return name == null ? element : element + " (" + name + ")";
    }
}
