package org.billwright.publishing;

import java.util.List;
import org.billwright.tables.Tables;

/**
 * Edited tables that have passed every check.
 *
 * @param base the version from which they were made, and whose tables stand in for those that were not edited
 * @param edited the names of the tables that the user supplied
 */
public record Draft(Tables tables, PublishedTables base, List<String> edited) {
    /** What the user changed. */
    public Difference difference() {
        return Difference.between(base.tables(), tables);
    }
}
