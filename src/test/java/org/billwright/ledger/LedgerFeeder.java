package org.billwright.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.evaluation.Evaluator;
import org.billwright.evaluation.Submission;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.facts.Outcome;
import org.billwright.io.TempFile;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.ledger.evaluations.EvaluationFilter;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.Reply;
import org.billwright.ledger.evaluations.TransactionResult;
import org.billwright.rules.RuleSet;
import org.billwright.rules.Rules;
import org.billwright.tables.Tables;

/** Hands files to a ledger through the real evaluator and the shipped rules. */
public final class LedgerFeeder {
    public static final Clock CLOCK = Clock.fixed(Instant.parse("2026-06-01T12:00:00Z"), ZoneOffset.UTC);

    private static final RuleSet SHIPPED = new RuleSet(Rules.shipped(), Tables.shipped());
    private static final Evaluator EVALUATOR = new Evaluator(() -> SHIPPED, CLOCK);
    private static final Pattern CONTROL_NUMBER = Pattern.compile("(?m)^IEA\\*\\d+\\*(\\d{9})");

    private LedgerFeeder() {}

    public static EvaluationRecord record(Ledger ledger, Document... documents) {
        return record(ledger, List.of(documents));
    }

    public static EvaluationRecord record(Ledger ledger, List<Document> documents) {
        return submit(ledger, EdiFile.of(documents).text()).record();
    }

    public static SubmissionResult submit(Ledger ledger, String text) {
        return submit(ledger, text, EvaluationOptions.DEFAULTS, EvaluationListener.NONE);
    }

    public static SubmissionResult submit(
            Ledger ledger, String text, EvaluationOptions options, EvaluationListener listener) {
        try (TempFile file = TempFile.create()) {
            return EVALUATOR.evaluate(
                    ledger, new Submission("in.x12", Files.writeString(file.path(), text), options), listener);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For each transaction its verdict, and the codes of its rejects: "rejected ABN". */
    public static List<String> verdicts(EvaluationRecord record) {
        List<String> verdicts = new ArrayList<>();
        record.transactions().forEach(result -> verdicts.add(verdict(result)));
        return verdicts;
    }

    /** The verdicts that the file gets against history as it then stood. */
    public static List<String> replayed(Ledger ledger, EvaluationRecord record) {
        return EVALUATOR.replay(ledger, record, EvaluationListener.NONE, LedgerFeeder::verdicts);
    }

    /** The oldest first. */
    public static List<EvaluationRecord> all(Ledger ledger) {
        List<EvaluationRecord> all = new ArrayList<>(ledger.evaluations().list(EvaluationFilter.ALL, 0, 100_000));
        Collections.reverse(all);
        return all;
    }

    public static String source(EvaluationRecord record) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            record.writeSource(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    public static String replies(EvaluationRecord record) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            for (Reply reply : record.replies()) {
                record.writeReply(reply, out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    /** Of the interchanges that answer the file. */
    public static List<Long> controlNumbers(EvaluationRecord record) {
        return CONTROL_NUMBER
                .matcher(replies(record))
                .results()
                .map(found -> Long.valueOf(found.group(1)))
                .toList();
    }

    /** The sender, the receiver and the control number of each interchange that answers the file. */
    static Stream<String> interchanges(EvaluationRecord record) {
        return replies(record)
                .lines()
                .filter(line -> line.startsWith("ISA"))
                .map(isa -> isa.substring(35, 69) + isa.substring(89, 99));
    }

    private static String verdict(TransactionResult result) {
        return result.verdict().label()
                + result.findings().stream()
                        .filter(finding -> finding.outcome() == Outcome.REJECT)
                        .map(finding -> " " + Objects.toString(finding.code(), finding.check()))
                        .distinct()
                        .collect(Collectors.joining());
    }
}
