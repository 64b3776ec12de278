package org.billwright.tables.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.billwright.tables.InvalidTablesException;
import org.billwright.tables.TableProblem;

/** Collects problems, and past a point only counts them: one wrong column makes a problem of every row. */
final class ProblemCollector implements Consumer<TableProblem> {
    private final int maxListed;
    private final List<TableProblem> listed = new ArrayList<>();
    private final Set<String> tables = new HashSet<>();
    private long count;

    ProblemCollector(int maxListed) {
        this.maxListed = maxListed;
    }

    @Override
    public void accept(TableProblem problem) {
        tables.add(problem.table());
        if (++count <= maxListed) {
            listed.add(problem);
        }
    }

    /** Runs a step that may throw problems. */
    void collect(Runnable step) {
        try {
            step.run();
        } catch (InvalidTablesException e) {
            e.problems().forEach(this);
        }
    }

    /** The tables that have a problem so far. */
    Set<String> tables() {
        return Set.copyOf(tables);
    }

    void throwIfAny(List<String> tableOrder) {
        if (count > 0) {
            listed.sort(Comparator.comparingInt((TableProblem problem) -> tableOrder.indexOf(problem.table()))
                    .thenComparing(TableProblem::row, Comparator.nullsLast(Comparator.naturalOrder())));
            throw new InvalidTablesException(listed, count);
        }
    }
}
