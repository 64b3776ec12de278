package org.billwright.publishing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.billwright.tables.Grid;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.schema.Column;

/** Finds which row of one version of a table is which row of another. */
final class RowPairing {
    static final int NONE = -1;

    /** Similarity compares every row left over with every other, so it is not tried on a table that was rewritten. */
    private static final long MAX_COMPARISONS = 250_000;

    private final Grid before;
    private final Grid after;
    private final int[] afterOf;
    private final int[] beforeOf;

    RowPairing(Grid before, Grid after) {
        this.before = before;
        this.after = after;
        this.afterOf = new int[before.rows().size()];
        this.beforeOf = new int[after.rows().size()];
        Arrays.fill(afterOf, NONE);
        Arrays.fill(beforeOf, NONE);
        List<String> key = keyOf(after);
        if (key.isEmpty()) {
            List<String> columns = TableCatalog.named(after.table()).columnNames();
            pairEqualIn(columns);
            pairSimilarIn(columns);
        } else {
            pairEqualIn(key);
        }
    }

    static List<String> keyOf(Grid grid) {
        return TableCatalog.named(grid.table()).key().stream().map(Column::name).toList();
    }

    int after(int indexBefore) {
        return afterOf[indexBefore];
    }

    int before(int indexAfter) {
        return beforeOf[indexAfter];
    }

    boolean reordered() {
        int[] kept = Arrays.stream(beforeOf).filter(index -> index != NONE).toArray();
        return IntStream.range(1, kept.length).anyMatch(i -> kept[i] < kept[i - 1]);
    }

    private void pairEqualIn(List<String> columns) {
        Map<List<String>, Deque<Integer>> waiting = new HashMap<>();
        for (int index = 0; index < afterOf.length; index++) {
            waiting.computeIfAbsent(cells(before, index, columns), cells -> new ArrayDeque<>())
                    .add(index);
        }
        for (int index = 0; index < beforeOf.length; index++) {
            Deque<Integer> equal = waiting.get(cells(after, index, columns));
            if (equal != null && !equal.isEmpty()) {
                pair(equal.remove(), index);
            }
        }
    }

    private void pairSimilarIn(List<String> columns) {
        int[] lost = unpaired(afterOf);
        int[] found = unpaired(beforeOf);
        if ((long) lost.length * found.length > MAX_COMPARISONS) {
            return;
        }
        for (int indexAfter : found) {
            int best = NONE;
            int bestSimilarity = 0;
            for (int indexBefore : lost) {
                int similarity = afterOf[indexBefore] == NONE ? similarity(indexBefore, indexAfter, columns) : 0;
                if (similarity > bestSimilarity) {
                    best = indexBefore;
                    bestSimilarity = similarity;
                }
            }
            if (best != NONE) {
                pair(best, indexAfter);
            }
        }
    }

    /** Above zero when more filled cells agree than differ. */
    private int similarity(int indexBefore, int indexAfter, List<String> columns) {
        return columns.stream()
                .mapToInt(column -> {
                    String old = before.cell(indexBefore, column);
                    return !old.equals(after.cell(indexAfter, column)) ? -1 : old.isEmpty() ? 0 : 1;
                })
                .sum();
    }

    private void pair(int indexBefore, int indexAfter) {
        afterOf[indexBefore] = indexAfter;
        beforeOf[indexAfter] = indexBefore;
    }

    private static int[] unpaired(int[] partners) {
        return IntStream.range(0, partners.length)
                .filter(i -> partners[i] == NONE)
                .toArray();
    }

    private static List<String> cells(Grid grid, int index, List<String> columns) {
        return columns.stream().map(column -> grid.cell(index, column)).toList();
    }
}
