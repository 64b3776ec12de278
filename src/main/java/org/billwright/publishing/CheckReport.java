package org.billwright.publishing;

import java.util.List;
import java.util.function.Supplier;
import org.billwright.tables.InvalidTablesException;
import org.billwright.tables.TableProblem;
import org.jspecify.annotations.Nullable;

/**
 * Whether a draft could be published, and what it changes. The last four are null unless it is valid.
 *
 * @param problemCount more than are listed, when there are very many
 * @param tables those that the draft supplies
 * @param difference from the version that the draft is based on
 */
public record CheckReport(
        boolean valid,
        long problemCount,
        List<TableProblem> problems,
        int inForce,
        @Nullable Integer basedOn,
        @Nullable String fingerprint,
        @Nullable List<String> tables,
        @Nullable Difference difference) {

    public static CheckReport of(Publisher publisher, Supplier<Draft> reading) {
        int inForce = publisher.inForce().version();
        try {
            Draft draft = reading.get();
            return new CheckReport(
                    true,
                    0,
                    List.of(),
                    inForce,
                    draft.base().version(),
                    draft.tables().fingerprint(),
                    draft.edited(),
                    draft.difference());
        } catch (InvalidTablesException e) {
            return new CheckReport(false, e.count(), e.problems(), inForce, null, null, null, null);
        }
    }
}
