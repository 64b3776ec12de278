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
import org.billwright.evaluation.Evaluated;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.evaluation.Evaluator;
import org.billwright.evaluation.Judgment;
import org.billwright.evaluation.Submission;
import org.billwright.facts.RosterAccount;
import org.billwright.ledger.Book;
import org.billwright.ledger.EvaluationOptions;
import org.billwright.ledger.EvaluationRecord;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.Reply;
import org.billwright.ledger.Rosters;
import org.billwright.ledger.ScratchFile;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Catalog;
import org.billwright.tables.Edits;
import org.billwright.tables.Overrides;
import org.billwright.tables.Tables;

/** The product with an empty ledger of its own: files go in, and reports come out. */
public final class Desk implements AutoCloseable {

    public static final Clock CLOCK = Clock.fixed(Instant.parse("2027-06-01T12:00:00Z"), ZoneOffset.UTC);

    private final Ledger ledger;
    private final Map<String, String> overrides = new LinkedHashMap<>();
    private RuleSet ruleSet = RuleSet.shipped();
    private List<String> runBy;
    private String lastEvaluation;

    private Desk(Ledger ledger) {
        this.ledger = ledger;
    }

    public static Desk open() {
        return new Desk(Ledger.scratch());
    }

    /** With the ledger of this data folder, as {@code --data}. */
    public static Desk keeping(Path folder) {
        return new Desk(Ledger.open(folder));
    }

    /** With a ledger that the caller closes. */
    public static Desk on(Ledger ledger) {
        return new Desk(ledger);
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
    public Desk set(String assignment) {
        String[] parts = assignment.split("=", 2);
        overrides.put(parts[0], parts[1]);
        return this;
    }

    /** As {@code --as}, for every later file. */
    public Desk as(Party party) {
        runBy = List.of(party.duns());
        return this;
    }

    /** Adds a row to a table. Its cells are given as {@code column=value}. */
    public Desk addRow(String table, String... cells) {
        Tables tables = ruleSet.tables();
        ruleSet = new RuleSet(
                ruleSet.rules(), tables.with(List.of(Edits.plusRow(tables.grid(Catalog.named(table)), cells))));
        return this;
    }

    public Desk importRoster(Party utility, boolean full, RosterAccount... accounts) {
        Book book = new Book(
                ruleSet.tables()
                        .utilities()
                        .byDuns(utility.duns())
                        .orElseThrow()
                        .id(),
                false);
        ledger.rosters()
                .record(
                        new Rosters.Import(book, full, "roster.csv", CLOCK.instant(), null),
                        List.of(accounts)::forEach);
        return this;
    }

    /** Sends each in a file of its own, and demands that it is accepted with no warning but that it rejects something. */
    public Desk given(Document... documents) {
        return given(List.of(documents));
    }

    public Desk given(List<Document> documents) {
        documents.forEach(document -> receive(EdiFile.of(document)).isSound());
        return this;
    }

    public Judged judge(Document document) {
        return receive(EdiFile.of(document)).only();
    }

    public Report receive(EdiFile file) {
        return receive(file.text());
    }

    public Report receive(String text) {
        return evaluate(ledger, text, false, EvaluationListener.NONE);
    }

    /** As {@code --again}. */
    public Report receiveAgain(EdiFile file) {
        return evaluate(ledger, file.text(), true, EvaluationListener.NONE);
    }

    /** As {@code --dry-run}, which needs a desk that keeps its ledger. */
    public Report tryOut(EdiFile file) {
        try (Ledger trial = ledger.trial()) {
            return evaluate(trial, file.text(), false, EvaluationListener.NONE);
        }
    }

    /** Later files are judged in rule sessions that have decided nothing yet. */
    public Desk withNewSessions() {
        ruleSet = new RuleSet(ruleSet.rules(), ruleSet.tables());
        return this;
    }

    /** Judges the document and then breaks the evaluation off, so that nothing is recorded. */
    public Judged abandon(Document document) {
        return abandon(EdiFile.of(document));
    }

    public Judged abandon(EdiFile file) {
        List<Judged> heard = new ArrayList<>();
        EvaluationListener listener = new EvaluationListener() {
            @Override
            public void judged(Judgment judgment) {
                heard.add(new Judged(judgment.result()));
                throw new CancellationException();
            }
        };
        assertThatExceptionOfType(CancellationException.class)
                .isThrownBy(() -> evaluate(ledger, file.text(), false, listener));
        return heard.get(0);
    }

    public Report receive(Path file) {
        return evaluate(ledger, file, false, EvaluationListener.NONE);
    }

    private Report evaluate(Ledger into, String text, boolean again, EvaluationListener listener) {
        try (ScratchFile file = ScratchFile.create()) {
            return evaluate(into, Files.writeString(file.path(), text), again, listener);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Report evaluate(Ledger into, Path file, boolean again, EvaluationListener listener) {
        EvaluationOptions options = new EvaluationOptions(null, runBy, null, overrides(), again, null);
        Evaluated evaluated = new Evaluator(() -> ruleSet, CLOCK)
                .evaluate(into, new Submission(file.getFileName().toString(), file, options), listener);
        EvaluationRecord record = evaluated.record();
        lastEvaluation = record.evaluation().id();
        List<Judged> transactions = new ArrayList<>();
        record.transactions().forEach(result -> transactions.add(new Judged(result)));
        return new Report(evaluated.repeat(), record.evaluation().findings(), transactions, replies(record));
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
