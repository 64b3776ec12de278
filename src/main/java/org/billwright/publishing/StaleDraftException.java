package org.billwright.publishing;

import java.util.List;
import java.util.stream.Collectors;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.admin.TableVersion;

/** A draft that would undo what has been published since it was made. */
public final class StaleDraftException extends BillwrightException {
    private static final long serialVersionUID = 1L;

    private final transient Difference since;

    StaleDraftException(int basedOn, List<TableVersion> newer, Difference since) {
        super(Reason.CONFLICT, describe(basedOn, newer, since));
        this.since = since;
    }

    /** From the draft's base to the version in force. */
    public Difference since() {
        return since;
    }

    private static String describe(int basedOn, List<TableVersion> newer, Difference since) {
        return """
                Nothing was published: this draft is based on version %d, and version %d is now in force.
                %s
                Changed since version %d:
                %s
                Carry your changes over to the tables in force with tables export --merge DRAFT, or POST /api/v1/tables/merge, and publish the new file.""".formatted(
                        basedOn,
                        newer.get(0).number(),
                        newer.stream()
                                .map(version -> "  " + ChangeDescriptions.line(version))
                                .collect(Collectors.joining("\n")),
                        basedOn,
                        ChangeDescriptions.difference(since).stripTrailing());
    }
}
