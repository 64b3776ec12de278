package org.billwright.certification.generator.model;

import java.util.List;
import org.billwright.certification.scenarios.Frame;
import org.billwright.facts.BillOption;
import org.billwright.facts.Kind;
import org.billwright.facts.Role;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.RehearsalLayout;

/**
 * All that stays the same from one frame of a scenario to the next.
 *
 * @param billOption for a frame that names none
 * @param neighbor a second account, for the transactions that list several
 */
public record ScenarioContext(
        FrameSequence sequence,
        UtilityProfile profile,
        RehearsalLayout layout,
        GeneratedParty utility,
        GeneratedParty supplier,
        BillOption billOption,
        ScenarioCalendar calendar,
        ScenarioNumbering numbering,
        GeneratedAccount own,
        GeneratedAccount neighbor) {

    public GeneratedParty party(Role role) {
        return role == Role.UTILITY ? utility : supplier;
    }

    /** Whether the frame's transaction has a line for the neighbor too. */
    public static boolean listsNeighbor(Frame frame) {
        Kind kind = frame.row().kind();
        return kind != null
                && kind.linesStandAlone()
                && (frame.asks(Condition.SEVERAL_ACCOUNTS)
                        || frame.asks(Condition.SEVERAL_COMMODITIES)
                        || frame.asks(Condition.NETTED_TOTAL)
                        || PlannedFault.of(frame) == PlannedFault.ACCOUNT_UNKNOWN);
    }

    /** The neighbor is enrolled, read and billed in the same files, if a later transaction lists it. */
    public List<GeneratedAccount> accountsFor(Frame frame) {
        Kind kind = frame.row().kind();
        boolean both = kind != null
                && List.of("814", "867", "810").contains(kind.set())
                && sequence.after(frame).stream().anyMatch(ScenarioContext::listsNeighbor);
        return both ? List.of(own, neighbor) : List.of(own);
    }
}
