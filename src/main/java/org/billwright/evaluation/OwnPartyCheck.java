package org.billwright.evaluation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.Finding;
import org.billwright.facts.Outcome;
import org.billwright.facts.Remedy;
import org.billwright.facts.Transaction;
import org.billwright.replies.EvaluatedTransaction;
import org.billwright.replies.OwnParty;
import org.billwright.x12.X12Event;
import org.jspecify.annotations.Nullable;

/** Warns of a file in which the party that runs the product appears nowhere, since it then goes unanswered. */
final class OwnPartyCheck {
    private final OwnParty ownParty;
    private @Nullable String firstParties;
    private boolean found;

    OwnPartyCheck(List<String> duns) {
        this.ownParty = new OwnParty(duns);
    }

    void see(X12Event event) {
        if (event instanceof X12Event.InterchangeStart start) {
            see(
                    start.interchange().sender().id(),
                    start.interchange().receiver().id());
        } else if (event instanceof X12Event.GroupStart start) {
            see(start.group().sender(), start.group().receiver());
        }
    }

    void see(EvaluatedTransaction evaluated) {
        Transaction transaction = evaluated.transaction();
        if (transaction != null) {
            see(transaction.parties().utility(), transaction.parties().supplier());
        }
    }

    /** Ask when the whole file has been seen. */
    Optional<Finding> finding() {
        if (found || firstParties == null) {
            return Optional.empty();
        }
        return Optional.of(
                Finding.of(
                                SyntaxFindings.SCOPE,
                                Outcome.WARN,
                                "Your company (" + String.join(", ", ownParty.duns())
                                        + ") is no party to this file, which names "
                                        + firstParties
                                        + ", so it gets no reply.")
                        .advising(
                                Remedy.of(
                                        Remedy.Task.SET_COMPANY,
                                        "If one of those numbers is yours, add it to the company, or correct the number that was given in its place. Then void this file and send it in again.")));
    }

    private void see(@Nullable String one, @Nullable String other) {
        if (found || !ownParty.named()) {
            return;
        }
        found = ownParty.is(one) || ownParty.is(other);
        if (firstParties == null && (one != null || other != null)) {
            firstParties = Stream.of(one, other).filter(Objects::nonNull).collect(Collectors.joining(" and "));
        }
    }
}
