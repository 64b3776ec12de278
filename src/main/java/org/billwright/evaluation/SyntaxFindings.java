package org.billwright.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.billwright.facts.Duns;
import org.billwright.facts.Finding;
import org.billwright.facts.Outcome;
import org.billwright.facts.Parties;
import org.billwright.facts.Remedy;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Segment;
import org.billwright.x12.SyntaxFault;
import org.billwright.x12.TransactionSet;
import org.jspecify.annotations.Nullable;

/** The findings on what no business rule could judge. */
final class SyntaxFindings {
    /** The check of a transaction that is sound X12, but that no business rule could run on. */
    static final String SCOPE = "scope";

    private SyntaxFindings() {}

    static Finding of(SyntaxFault fault) {
        return of(fault, null, null);
    }

    static List<Finding> of(TransactionSet set, @Nullable String account) {
        List<Finding> findings = new ArrayList<>();
        List<Segment> segments = set.body().segments();
        for (SyntaxFault fault : set.faults()) {
            SyntaxFault.Location location = fault.location();
            // A missing segment is reported at the one that was found in its stead, which is not at fault.
            Segment segment = location != null && location.segment() >= 1 && location.segment() <= segments.size()
                    ? segments.get(location.segment() - 1)
                    : null;
            boolean offending =
                    segment != null && location != null && segment.id().equals(location.segmentId());
            findings.add(of(fault, account, offending && segment != null ? segment.asSent(set.delimiters()) : null));
        }
        return findings;
    }

    static Finding notEnergy(TransactionSet set) {
        FunctionalGroup group = set.group();
        String reason;
        if (set.structureChecked()) {
            reason = "This " + set.set()
                    + " names no utility (N1*8S) and no supplier (N1*SJ), so it is not taken for retail energy. If it is, the sender must add them.";
        } else if (group != null && !group.isVersion4010()) {
            reason = "This " + set.set() + " is in X12 version " + group.version()
                    + ", and the energy guides use 004010, so it was not read. A 997 for it refuses the version: ask the sender for 004010.";
        } else {
            reason = "The energy guides have no transaction set " + set.set() + ", so only its envelope was checked.";
        }
        return Finding.of(SCOPE, Outcome.NOT_CHECKED, reason);
    }

    /** @param numberTaken whether a row has the number, but says that a company of this name is another */
    static Finding unknownUtility(Parties parties, boolean numberTaken) {
        String duns = parties.utility();
        String unchecked = " Nothing was posted, and only what the transaction itself shows was checked.";
        if (duns != null && !numberTaken && Duns.isValid(Duns.plain(duns))) {
            return Finding.of(SCOPE, Outcome.NOT_CHECKED, "No utility has the DUNS number " + duns + "." + unchecked)
                    .advising(new Remedy(
                            "Add the utility, or give this number to one that is listed. Then have the file judged again.",
                            Remedy.Task.ADD_UTILITY,
                            Duns.plain(duns)));
        }
        String cause = duns == null
                ? "The transaction does not say which utility it is for."
                : numberTaken
                        ? parties.utilityName() + " is not the utility that has the DUNS number " + duns
                                + ", but another company that shares it."
                        : "The transaction names its utility as " + duns + ", which is no DUNS number.";
        return Finding.of(SCOPE, Outcome.NOT_CHECKED, cause + unchecked)
                .advising(
                        Remedy.of(
                                Remedy.Task.CHOOSE_UTILITY,
                                "Send the file in again, and choose the utility. One that is not listed needs a row in the utilities table first."));
    }

    static Finding noVerdict() {
        return Finding.of(
                SCOPE,
                Outcome.NOT_CHECKED,
                "No rule gave a verdict. A folder of rules replaces the shipped ones, so it needs a copy of outcomes.drl and the others.");
    }

    private static Finding of(SyntaxFault fault, @Nullable String account, @Nullable String sent) {
        return new Finding(
                Finding.SYNTAX,
                fault.error() ? Outcome.REJECT : Outcome.WARN,
                fault.code(),
                fault.segment(),
                fault.element(),
                account,
                null,
                fault.message(),
                sent,
                null,
                null,
                null);
    }
}
