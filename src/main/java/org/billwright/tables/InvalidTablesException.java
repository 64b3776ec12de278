package org.billwright.tables;

import java.util.List;
import java.util.stream.Collectors;
import org.billwright.facts.BillwrightException;

/** Tables that cannot be used, with every problem that they have. */
public final class InvalidTablesException extends BillwrightException {
    private static final long serialVersionUID = 1L;

    private final transient List<TableProblem> problems;
    private final long count;

    public InvalidTablesException(List<TableProblem> problems) {
        this(problems, problems.size());
    }

    /** @param count how many problems there are, where only the first are listed */
    public InvalidTablesException(List<TableProblem> problems, long count) {
        super(Reason.INVALID, describe(problems, count));
        this.problems = List.copyOf(problems);
        this.count = count;
    }

    /** More than are listed, when there are very many. */
    public long count() {
        return count;
    }

    public List<TableProblem> problems() {
        return problems;
    }

    private static String describe(List<TableProblem> problems, long count) {
        if (count == 1) {
            return problems.get(0).toString();
        }
        String heading = count == problems.size()
                ? count + " problems:"
                : count + " problems, of which these are the first " + problems.size() + ":";
        return problems.stream().map(problem -> "\n  " + problem).collect(Collectors.joining("", heading, ""));
    }
}
