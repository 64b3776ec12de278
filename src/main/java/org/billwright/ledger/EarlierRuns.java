package org.billwright.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.billwright.facts.Entry;
import org.jspecify.annotations.Nullable;

/** The evaluations, not voided, of the same bytes for the same utility. */
public final class EarlierRuns {
    /** Naming the utility that the file's DUNS numbers name anyway makes no difference. */
    private static final String SAME = """
            sha256 = ? and (coalesce(utility_option, '') = ? or (utility_option is null and utility_by_duns = ?)
                or (? = '' and utility_option = utility_by_duns)) order by seq""";

    /** A run's transactions are asked for in order, so each search starts where the last one ended. */
    private static final class Run {
        final Layer layer;
        final EvaluationRecord record;
        long passed;

        Run(Layer layer, EvaluationRecord record) {
            this.layer = layer;
            this.record = record;
            this.passed = Ids.before(record.seq());
        }
    }

    private final History history;
    private final List<Run> runs = new ArrayList<>();

    EarlierRuns(History history, List<Database> databases, String sha256, @Nullable String utility) {
        this.history = history;
        String option = Objects.toString(utility, "");
        for (int i = 0; i < databases.size(); i++) {
            Layer layer = history.layers().get(i);
            for (EvaluationRecord record :
                    Evaluations.read(databases.get(i), layer.sql(), SAME, sha256, option, option, option)) {
                if (layer.holds(Ids.before(record.seq()))) {
                    runs.add(new Run(layer, record));
                }
            }
        }
    }

    public Optional<EvaluationRecord> latest() {
        return runs.isEmpty() ? Optional.empty() : Optional.of(runs.get(runs.size() - 1).record);
    }

    /** The result with which this transaction was posted whole, if it still is. Ask in the order of the file. */
    public Optional<TransactionResult> posted(int ordinal) {
        for (Run run : runs) {
            long id = run.layer
                    .sql()
                    .number(
                            "select id from entry where id > ? and id < ? and line = 0 and ordinal = ? order by id limit 1",
                            run.passed,
                            Ids.after(run.record.seq()),
                            ordinal);
            run.passed = Math.max(run.passed, id);
            for (Entry entry : history.entries(Entries.SELECT + "and id = ?", id)) {
                if (entry.posted() && history.copy(entry).openLines() == 0) {
                    return TransactionResults.read(run.layer.sql(), "id = ?", id).stream()
                            .map(TransactionResults.Found::result)
                            .findFirst();
                }
            }
        }
        return Optional.empty();
    }
}
