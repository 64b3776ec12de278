package org.billwright.certification.grading.facts;

import java.util.List;
import java.util.stream.Stream;
import org.billwright.certification.grading.Turn;
import org.billwright.facts.BillOption;
import org.billwright.facts.Kind;
import org.billwright.facts.Role;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.ConditionRow;
import org.billwright.tables.plans.FrameRow.Action;
import org.jspecify.annotations.Nullable;

/**
 * What a frame asks for. It does not say which frame, so that scenarios with a frame in common share its grade.
 *
 * @param transaction its name in a sentence
 * @param refusable whether a later frame may turn this one down
 * @param skippable whether it is lead-in that an established participant may leave out
 * @param waiver why it is not owed, if it is not
 * @param recorded what a person has recorded of it, if anything
 */
public record Demand(
        Role sender,
        @Nullable Kind kind,
        String transaction,
        Action action,
        @Nullable BillOption billOption,
        List<ConditionRow> conditions,
        @Nullable String fault,
        boolean faultUnseen,
        List<String> codes,
        List<String> tolerates,
        boolean acknowledged,
        boolean manual,
        boolean optional,
        boolean refusable,
        boolean skippable,
        @Nullable String waiver,
        @Nullable String recorded) {

    public boolean asks(Condition condition) {
        return conditions.stream().anyMatch(asked -> asked.condition() == condition);
    }

    public Role receiver() {
        return sender.other();
    }

    /** The reasons that fit a rejection of these frames: their faults' own, then those that the row lists. */
    public List<String> codesFor(List<Link> targets) {
        return Stream.concat(targets.stream().flatMap(target -> target.faultCodes().stream()), codes.stream())
                .distinct()
                .toList();
    }

    public Turn send() {
        return new Turn(sender, "The " + sender.words() + " must send the " + transaction + ".");
    }

    public Turn resendOrRecord() {
        return new Turn(
                sender,
                "The " + sender.words() + " must correct the " + transaction
                        + " and send it again, or a person must record why it is right.");
    }

    public Turn repeatAfterFailure() {
        return new Turn(
                sender,
                "The " + sender.words() + " must put right what failed, and a person must then withdraw the failure.");
    }

    public Turn resend() {
        return new Turn(sender, "The " + sender.words() + " must correct the " + transaction + " and send it again.");
    }

    public Turn resendAcknowledgment(String file) {
        return new Turn(
                receiver(), "The " + receiver().words() + " must correct the 997 in " + file + ", and send it again.");
    }
}
