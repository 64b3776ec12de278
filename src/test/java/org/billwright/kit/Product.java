package org.billwright.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.evaluation.Evaluator;
import org.billwright.evaluation.Submission;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.facts.RosterAccount;
import org.billwright.io.TempFile;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.accounts.Rosters;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.Reply;
import org.billwright.replies.EvaluatedTransaction;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Edits;
import org.billwright.tables.Overrides;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.Tables;

/** The product with an empty ledger of its own: files go in, and reports come out. */
public final class Product implements AutoCloseable {

    public static final Clock CLOCK = Clock.fixed(Instant.parse("2027-06-01T12:00:00Z"), ZoneOffset.UTC);

    private final Ledger ledger;
    private final Map<String, String> overrides = new LinkedHashMap<>();
    private RuleSet ruleSet = RuleSet.shipped();
    private List<String> runBy;
    private String lastEvaluation;

    private Product(Ledger ledger) {
        this.ledger = ledger;
    }

    public static Product open() {
        return new Product(Ledger.scratch());
    }

    /** With the ledger of this data folder, as {@code --data}. */
    public static Product keeping(Path folder) {
        return new Product(Ledger.open(folder));
    }

    /** With a ledger that the caller closes. */
    public static Product on(Ledger ledger) {
        return new Product(ledger);
    }

    public Ledger ledger() {
        return ledger;
    }

    public RuleSet ruleSet() {
        return ruleSet;
    }

    public Overrides overrides() {
        return Overrides.of(overrides);
    }

    /** The id of the latest file. */
    public String lastEvaluation() {
        return lastEvaluation;
    }

    /** As {@code --set column=value}, for every later file. */
    public Product set(String assignment) {
        String[] parts = assignment.split("=", 2);
        overrides.put(parts[0], parts[1]);
        return this;
    }

    /** As {@code --as}, for every later file. */
    public Product as(Party party) {
        runBy = List.of(party.duns());
        return this;
    }

    /** Adds a row to a table. Its cells are given as {@code column=value}. */
    public Product addRow(String table, String... cells) {
        Tables tables = ruleSet.tables();
        ruleSet = new RuleSet(
                ruleSet.rules(), tables.with(List.of(Edits.plusRow(tables.grid(TableCatalog.named(table)), cells))));
        return this;
    }

    public Product importRoster(Party utility, boolean full, RosterAccount... accounts) {
        LedgerPartition partition = new LedgerPartition(
                ruleSet.tables()
                        .utilities()
                        .byDuns(utility.duns())
                        .orElseThrow()
                        .id(),
                false);
        ledger.rosters()
                .record(
                        new Rosters.Import(partition, full, "roster.csv", CLOCK.instant(), null),
                        List.of(accounts)::forEach);
        return this;
    }

    /** Sends each in a file of its own, and demands that it is accepted with no warning but that it rejects something. */
    public Product given(Document... documents) {
        return given(List.of(documents));
    }

    public Product given(List<Document> documents) {
        documents.forEach(document -> receive(EdiFile.of(document)).isSound());
        return this;
    }

    public TransactionAssert judge(Document document) {
        return receive(EdiFile.of(document)).only();
    }

    public FileReport receive(EdiFile file) {
        return receive(file.text());
    }

    public FileReport receive(String text) {
        return evaluate(ledger, text, false, EvaluationListener.NONE);
    }

    /** As {@code --again}. */
    public FileReport receiveAgain(EdiFile file) {
        return evaluate(ledger, file.text(), true, EvaluationListener.NONE);
    }

    /** As {@code --dry-run}, which needs a product with a stored ledger. */
    public FileReport tryOut(EdiFile file) {
        try (Ledger dryRun = ledger.dryRun()) {
            return evaluate(dryRun, file.text(), false, EvaluationListener.NONE);
        }
    }

    /** Later files are judged in rule sessions that have decided nothing yet. */
    public Product withNewSessions() {
        ruleSet = new RuleSet(ruleSet.rules(), ruleSet.tables());
        return this;
    }

    /** Judges the document and then breaks the evaluation off, so that nothing is recorded. */
    public TransactionAssert abandon(Document document) {
        return abandon(EdiFile.of(document));
    }

    public TransactionAssert abandon(EdiFile file) {
        List<TransactionAssert> heard = new ArrayList<>();
        EvaluationListener listener = new EvaluationListener() {
            @Override
            public void evaluated(EvaluatedTransaction evaluatedTransaction) {
                heard.add(new TransactionAssert(evaluatedTransaction.result()));
                throw new CancellationException();
            }
        };
        assertThatExceptionOfType(CancellationException.class)
                .isThrownBy(() -> evaluate(ledger, file.text(), false, listener));
        return heard.get(0);
    }

    public FileReport receive(Path file) {
        return evaluate(ledger, file, false, EvaluationListener.NONE);
    }

    private FileReport evaluate(Ledger into, String text, boolean again, EvaluationListener listener) {
        try (TempFile file = TempFile.create()) {
            return evaluate(into, Files.writeString(file.path(), text), again, listener);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private FileReport evaluate(Ledger into, Path file, boolean again, EvaluationListener listener) {
        EvaluationOptions options = new EvaluationOptions(null, runBy, null, overrides(), again, null);
        SubmissionResult submissionResult = new Evaluator(() -> ruleSet, CLOCK)
                .evaluate(into, new Submission(file.getFileName().toString(), file, options), listener);
        EvaluationRecord record = submissionResult.record();
        lastEvaluation = record.evaluation().id();
        List<TransactionAssert> transactions = new ArrayList<>();
        record.transactions().forEach(result -> transactions.add(new TransactionAssert(result)));
        return new FileReport(submissionResult.repeat(), record.evaluation().findings(), transactions, replies(record));
    }

    @Override
    public void close() {
        ledger.close();
    }

    private static Map<String, String> replies(EvaluationRecord record) {
        Map<String, String> replies = new HashMap<>();
        for (Reply reply : record.replies()) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try {
                record.writeReply(reply, out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            replies.merge(reply.set(), out.toString(UTF_8), String::concat);
        }
        return replies;
    }
}
