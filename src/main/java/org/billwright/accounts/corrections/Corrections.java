package org.billwright.accounts.corrections;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.billwright.evaluation.Afterword;
import org.billwright.facts.Entry;
import org.billwright.facts.Finding;
import org.billwright.facts.Outcome;
import org.billwright.facts.Refusal;
import org.billwright.facts.Standing;
import org.billwright.facts.Verdict;
import org.billwright.ledger.Attribution;
import org.billwright.ledger.Correcting;
import org.billwright.ledger.Correction;
import org.billwright.ledger.EvaluationRecord;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.TransactionResult;
import org.billwright.ledger.Voiding;
import org.billwright.rules.RuleSet;
import org.billwright.rules.facts.Ruling;
import org.billwright.rules.review.Remark;
import org.billwright.tables.Utilities;
import org.billwright.tables.acceptance.Instruction;

/**
 * Releases holds, overrides verdicts and voids files. Each correction is one commit, with any reply that it calls for.
 * One that does not fit the transaction's present standing is refused, so a retry changes nothing.
 */
public final class Corrections {
    /** What a correction of a transaction has to hand while the ledger is its own. */
    private record Case(Subject subject, Afterword afterword, Obstacles obstacles, Correcting ledger, Instant now) {}

    private final Ledger ledger;
    private final RuleSet ruleSet;
    private final Clock clock;

    public Corrections(Ledger ledger, RuleSet ruleSet, Clock clock) {
        this.ledger = ledger;
        this.ruleSet = ruleSet;
        this.clock = clock;
    }

    /** Ends a transaction's hold. Lines that were rejected stay so. */
    public Correction release(Target target, Attribution by) {
        if (target.line() != null) {
            throw Refusal.invalid(
                    "A hold is on the whole transaction. Reject any line that is wrong, and then release the whole.");
        }
        return correct(target, held -> {
            Subject subject = held.subject;
            if (subject.entry().standing() != Standing.HELD) {
                throw Refusal.conflict(subject.state() + ", not held, so there is nothing to release.");
            }
            return post(held, Correction.Action.RELEASE, all(subject.standing(Standing.HELD), Standing.ACCEPTED), by);
        });
    }

    /** Rejects what is held or accepted, which takes back its posting. */
    public Correction reject(Target target, Rejection rejection, Attribution by) {
        return correct(target, posted -> {
            Subject subject = posted.subject;
            Entry entry = subject.entry();
            refuseAnswers(subject);
            if (!entry.posted()) {
                throw Refusal.conflict(subject.state() + " already.");
            }
            posted.obstacles.toRejecting(entry).ifPresent(obstacle -> {
                throw posted.obstacles.refusal(Correction.Action.REJECT, obstacle);
            });
            String code = rejection.code() != null ? rejection.code() : codeOfHold(entry, posted.ledger);
            Optional<Correcting.Letter> letter = posted.afterword.reject(
                    entry.item().line(),
                    code,
                    rejection.resend() ? Instruction.RESEND : Instruction.DO_NOT_RESEND,
                    Objects.requireNonNullElse(rejection.note(), by.reason()),
                    posted.ledger,
                    posted.now);
            Map<Entry, Standing> changes = all(subject.standing(Standing.HELD, Standing.ACCEPTED), Standing.REJECTED);
            return posted.ledger.enter(
                    new Correcting.Decided(Correction.Action.REJECT, entry, changes, code, rejection.resend()),
                    letter.orElse(null),
                    by,
                    posted.now);
        });
    }

    /** Accepts what was rejected, by the rules, a person or the partner. Lines that are posted elsewhere are left out. */
    public Correction accept(Target target, Attribution by) {
        return correct(target, refused -> {
            Subject subject = refused.subject;
            refuseAnswers(subject);
            List<Entry> open = subject.standing(Standing.REJECTED, Standing.REVERSED);
            if (open.isEmpty() || (subject.entry().standing() == Standing.HELD)) {
                throw Refusal.conflict(subject.state()
                        + (subject.entry().standing() == Standing.HELD ? ". Release it first." : " already."));
            }
            Map<Entry, Standing> changes = new HashMap<>();
            List<Remark.Obstacle> obstacles = new ArrayList<>();
            for (Entry entry : open) {
                Optional<Remark.Obstacle> obstacle =
                        entry.item().whole() || entry.item().kind().linesStandAlone()
                                ? refused.obstacles.toPosting(entry)
                                : Optional.empty();
                obstacle.ifPresent(obstacles::add);
                if (obstacle.isPresent() && (entry.item().whole() || obstacles.size() == open.size())) {
                    throw refused.obstacles.refusal(Correction.Action.ACCEPT, obstacles.get(0));
                }
                boolean stillHeld = subject.transaction().standing() == Standing.HELD;
                changes.put(
                        entry,
                        obstacle.isPresent() ? Standing.REPEATED : stillHeld ? Standing.HELD : Standing.ACCEPTED);
            }
            return post(refused, Correction.Action.ACCEPT, changes, by);
        });
    }

    /** Makes it as if the file had never been recorded, in every run of it. It can then be sent again. */
    public Correction voidFile(String evaluation, Attribution by) {
        EvaluationRecord file = ledger.evaluations().get(evaluation);
        Utilities utilities =
                ruleSet.tables().utilities().with(file.evaluation().options().overrides());
        return ledger.corrections().correct(correcting -> {
            if (correcting.voided(file)) {
                throw Refusal.conflict("This file is void already.");
            }
            Voiding voiding = correcting.voiding(file);
            voiding.reliantResend().ifPresent(resend -> {
                throw Refusal.conflict(
                        "This file was sent again as evaluation %s (%s), which left out the lines that this one had posted. Void that one first, or those lines would be lost."
                                .formatted(resend.evaluation(), resend.file()));
            });
            List<Voiding.Reversed> reversed = voiding.reversed();
            Set<Long> replaced = reversed.stream()
                    .filter(each -> new Obstacles(
                                    correcting.survey(),
                                    ruleSet,
                                    utilities.byId(each.book().utility()),
                                    each.book())
                            .toPosting(each.entry())
                            .isPresent())
                    .map(each -> each.entry().id())
                    .collect(Collectors.toSet());
            List<Entry> stillReversed = reversed.stream()
                    .map(Voiding.Reversed::entry)
                    .filter(entry -> replaced.contains(entry.id()) || replaced.contains(entry.transactionId()))
                    .toList();
            return correcting.enter(voiding, stillReversed, by, clock.instant());
        });
    }

    /** The file is read again before the ledger is taken, since that may take seconds. */
    private Correction correct(Target target, Function<Case, Correction> decision) {
        EvaluationRecord file = ledger.evaluations().get(target.evaluation());
        TransactionResult result = file.transaction(target.transaction())
                .orElseThrow(() ->
                        Refusal.notFound("There is no transaction " + target.transaction() + " in this file, which has "
                                + file.evaluation().counts().total() + "."));
        refuseUnjudged(result);
        Afterword afterword = Afterword.on(file, result, ruleSet);
        return ledger.corrections().correct(correcting -> {
            Subject subject = Subject.of(target, file, result, correcting);
            return decision.apply(new Case(
                    subject,
                    afterword,
                    new Obstacles(correcting.survey(), ruleSet, afterword.utility(), subject.book()),
                    correcting,
                    clock.instant()));
        });
    }

    private static Correction post(
            Case decided, Correction.Action action, Map<Entry, Standing> changes, Attribution by) {
        return decided.ledger.enter(
                new Correcting.Decided(action, decided.subject.entry(), changes, null, true),
                decided.afterword.accept(decided.ledger, decided.now).orElse(null),
                by,
                decided.now);
    }

    private static void refuseUnjudged(TransactionResult result) {
        if (result.findings().stream()
                .anyMatch(finding -> finding.check().equals(Finding.SYNTAX) && finding.outcome() == Outcome.REJECT)) {
            throw Refusal.conflict(
                    "This transaction breaks the X12 syntax, so its content cannot be trusted, and its 997 has rejected it. Ask the sender for a corrected one.");
        }
        if (result.verdict() == Verdict.UNCHECKED || result.kind() == null || result.utility() == null) {
            throw Refusal.conflict(
                    "No business rule has judged this transaction, so it has no verdict to correct. Do what its finding says, and evaluate the file again.");
        }
    }

    private static void refuseAnswers(Subject subject) {
        String set = subject.entry().item().set();
        if (set.equals("824") || set.equals("997")) {
            throw Refusal.conflict(
                    "The verdict on a transaction of set " + set
                            + " cannot be overridden, since it acts on other transactions. Correct the one that it answers, or void its file.");
        }
    }

    private static String codeOfHold(Entry entry, Correcting ledger) {
        List<Finding> holds =
                entry.standing() == Standing.HELD ? ledger.survey().stops().causes(entry) : List.of();
        return holds.stream()
                .map(Finding::code)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Ruling.OTHER_REASON);
    }

    private static Map<Entry, Standing> all(List<Entry> entries, Standing standing) {
        return entries.stream().collect(Collectors.toMap(entry -> entry, entry -> standing));
    }
}
