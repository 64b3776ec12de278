package org.billwright.ledger.evaluations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.billwright.facts.Entry;
import org.billwright.facts.SentGroup;
import org.billwright.facts.Standing;
import org.billwright.ledger.db.Database;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.history.History;
import org.billwright.ledger.history.HistoryLayer;
import org.jspecify.annotations.Nullable;

/** The evaluations, not voided, of the same bytes for the same utility. */
public final class EarlierEvaluations {
    /** Naming the utility that the file's DUNS numbers name anyway makes no difference. */
    private static final String SAME = """
            sha256 = ? and (coalesce(utility_option, '') = ? or (utility_option is null and utility_by_duns = ?)
                or (? = '' and utility_option = utility_by_duns)) order by seq""";

    /** A run's transactions are asked for in order, so each search starts where the last one ended. */
    private static final class Run {
        final HistoryLayer layer;
        final EvaluationRecord record;
        long passed;

        Run(HistoryLayer layer, EvaluationRecord record) {
            this.layer = layer;
            this.record = record;
            this.passed = RowIds.before(record.seq());
        }
    }

    private final History history;
    private final List<Run> runs = new ArrayList<>();

    EarlierEvaluations(History history, List<Database> databases, String sha256, @Nullable String utility) {
        this.history = history;
        String option = Objects.toString(utility, "");
        for (int i = 0; i < databases.size(); i++) {
            HistoryLayer layer = history.layers().get(i);
            for (EvaluationRecord record :
                    Evaluations.read(databases.get(i), layer.sql(), SAME, sha256, option, option, option)) {
                if (layer.holds(RowIds.before(record.seq()))) {
                    runs.add(new Run(layer, record));
                }
            }
        }
    }

    public Optional<EvaluationRecord> latest() {
        return runs.isEmpty() ? Optional.empty() : Optional.of(runs.get(runs.size() - 1).record);
    }

    public List<Long> seqs() {
        return runs.stream().map(run -> run.record.seq()).toList();
    }

    public boolean recorded(SentGroup group) {
        return runs.stream().anyMatch(run -> run.record.seq() == RowIds.evaluationOf(group.id()));
    }

    /** What is settled of this transaction, and so is not judged afresh. Ask in the order of the file. */
    public EarlierResult resultOf(int ordinal) {
        Entry rejected = null;
        Map<Integer, Entry> rejectedLines = new HashMap<>();
        String query = "select id from entry where id > ? and id < ? and line = 0 and ordinal = ? order by id limit 1";
        for (Run run : runs) {
            long id = run.layer.sql().number(query, run.passed, RowIds.after(run.record.seq()), ordinal);
            run.passed = Math.max(run.passed, id);
            for (Entry entry : history.entries("id = ?", id)) {
                List<Entry> open = history.all().openLines(entry);
                open.stream()
                        .filter(line -> rejectedLater(run, line))
                        .forEach(line -> rejectedLines.put(line.item().line(), line));
                if (entry.posted()
                        && open.stream().map(line -> line.item().line()).allMatch(rejectedLines::containsKey)) {
                    return new EarlierResult.Repeat(TransactionResults.read(run.layer.sql(), "id = ?", id)
                            .get(0)
                            .result());
                }
                rejected = rejectedLater(run, entry) ? entry : rejected;
            }
        }
        return rejected != null ? new EarlierResult.Rejected(rejected) : new EarlierResult.Lines(rejectedLines);
    }

    /** Whether it was rejected after it had been evaluated, by the partner or by a person. */
    private static boolean rejectedLater(Run run, Entry entry) {
        String byPerson = "select count(*) from amendment where entry_id = ? and cause_seq is null and after_seq < ?";
        return entry.standing() == Standing.REVERSED
                || (entry.standing() == Standing.REJECTED
                        && run.layer.sql().number(byPerson, entry.id(), run.layer.beforeSeq()) > 0);
    }
}
