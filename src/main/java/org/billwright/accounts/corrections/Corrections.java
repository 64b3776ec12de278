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
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.billwright.evaluation.BookUpdater;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Entry;
import org.billwright.facts.Finding;
import org.billwright.facts.Standing;
import org.billwright.facts.Verdict;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.accounts.Attribution;
import org.billwright.ledger.accounts.Correction;
import org.billwright.ledger.accounts.CorrectionRecording;
import org.billwright.ledger.accounts.VoidImpact;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.TransactionResult;
import org.billwright.replies.CorrectionReplyWriter;
import org.billwright.rules.RuleSet;
import org.billwright.rules.facts.Ruling;
import org.billwright.rules.review.Remark;
import org.billwright.tables.Utilities;
import org.billwright.tables.acceptance.Instruction;
import org.jspecify.annotations.Nullable;

/**
 * Releases holds, overrides verdicts and voids files. Each correction is one commit, with any reply that it calls for.
 * One that does not fit the transaction's present standing is refused, so a retry changes nothing.
 */
public final class Corrections {
    /** What a correction of a transaction has to hand while the ledger is its own. */
    private record Context(
            AffectedEntries affected,
            CorrectionReplyWriter replies,
            CorrectionGuard guard,
            CorrectionRecording recording,
            Instant now) {}

    private final Ledger ledger;
    private final Supplier<RuleSet> inForce;
    private final Clock clock;

    public Corrections(Ledger ledger, Supplier<RuleSet> inForce, Clock clock) {
        this.ledger = ledger;
        this.inForce = inForce;
        this.clock = clock;
    }

    public Correction get(long number) {
        return ledger.corrections().get(number);
    }

    /** Those of the evaluation with this id, or all of them for null. */
    public List<Correction> list(@Nullable String evaluation, int offset, int limit) {
        return ledger.corrections().list(evaluation, offset, limit);
    }

    public long count(@Nullable String evaluation) {
        return ledger.corrections().count(evaluation);
    }

    public byte[] reply(Correction correction) {
        return ledger.corrections().reply(correction);
    }

    /** Ends a transaction's hold. Lines that were rejected stay so. */
    public Correction release(CorrectionTarget target, Attribution by) {
        if (target.line() != null) {
            throw BillwrightException.invalid(
                    "A hold is on the whole transaction. Reject any line that is wrong, and then release the whole.");
        }
        return correct(target, held -> {
            AffectedEntries affected = held.affected;
            if (affected.entry().standing() != Standing.HELD) {
                throw BillwrightException.conflict(affected.state() + ", not held, so there is nothing to release.");
            }
            return post(held, Correction.Action.RELEASE, all(affected.standing(Standing.HELD), Standing.ACCEPTED), by);
        });
    }

    /** Rejects what is held or accepted, which takes back its posting. */
    public Correction reject(CorrectionTarget target, RejectReason reason, Attribution by) {
        return correct(target, posted -> {
            AffectedEntries affected = posted.affected;
            Entry entry = affected.entry();
            requireNoAnswer(affected);
            if (!entry.posted() && !entry.disputed()) {
                throw BillwrightException.conflict(affected.state() + " already.");
            }
            posted.guard.obstacleToRejecting(entry).ifPresent(obstacle -> {
                throw posted.guard.error(Correction.Action.REJECT, obstacle);
            });
            String code = reason.code() != null ? reason.code() : codeOfHold(entry, posted.recording);
            Optional<CorrectionRecording.CorrectionReply> reply = posted.replies.reject(
                    entry.item().line(),
                    code,
                    reason.resend() ? Instruction.RESEND : Instruction.DO_NOT_RESEND,
                    Objects.requireNonNullElse(reason.note(), by.reason()),
                    posted.recording,
                    posted.now);
            Map<Entry, Standing> changes =
                    all(affected.standingOrDisputed(Standing.HELD, Standing.ACCEPTED), Standing.REJECTED);
            return posted.recording.enter(
                    new CorrectionRecording.StandingChange(
                            Correction.Action.REJECT, entry, changes, code, reason.resend()),
                    reply.orElse(null),
                    by,
                    posted.now);
        });
    }

    /** Accepts what was rejected, by the rules, a person or the partner. Lines that are posted elsewhere are left out. */
    public Correction accept(CorrectionTarget target, Attribution by) {
        return correct(target, refused -> {
            AffectedEntries affected = refused.affected;
            requireNoAnswer(affected);
            List<Entry> open = affected.standingOrDisputed(Standing.REJECTED, Standing.REVERSED);
            if (open.isEmpty() || (affected.entry().standing() == Standing.HELD)) {
                throw BillwrightException.conflict(affected.state()
                        + (affected.entry().standing() == Standing.HELD ? ". Release it first." : " already."));
            }
            Map<Entry, Standing> changes = new HashMap<>();
            List<Remark.Obstacle> obstacles = new ArrayList<>();
            for (Entry entry : open) {
                Optional<Remark.Obstacle> obstacle = !entry.posted()
                                && (entry.item().whole() || entry.item().kind().linesStandAlone())
                        ? refused.guard.obstacleToPosting(entry)
                        : Optional.empty();
                obstacle.ifPresent(obstacles::add);
                if (obstacle.isPresent() && (entry.item().whole() || obstacles.size() == open.size())) {
                    throw refused.guard.error(Correction.Action.ACCEPT, obstacles.get(0));
                }
                boolean stillHeld = affected.transaction().standing() == Standing.HELD;
                changes.put(
                        entry,
                        obstacle.isPresent() ? Standing.REPEATED : stillHeld ? Standing.HELD : Standing.ACCEPTED);
            }
            return post(refused, Correction.Action.ACCEPT, changes, by);
        });
    }

    /** Makes it as if the file had never been recorded, in every run of it. It can then be sent again. */
    public Correction voidFile(String evaluation, Attribution by) {
        RuleSet ruleSet = inForce.get();
        EvaluationRecord file = ledger.evaluations().get(evaluation);
        Utilities utilities =
                ruleSet.tables().utilities().with(file.evaluation().options().overrides());
        return ledger.corrections().correct(recording -> {
            if (recording.voided(file)) {
                throw BillwrightException.conflict("This file is void already.");
            }
            VoidImpact impact = recording.impactOfVoiding(file);
            impact.dependentResend().ifPresent(resend -> {
                throw BillwrightException.conflict(
                        "This file was sent again as evaluation %s (%s), which left out the lines that this one had posted. Void that one first, or those lines would be lost."
                                .formatted(resend.evaluation(), resend.file()));
            });
            List<VoidImpact.Reversed> reversed = impact.reversed();
            Set<Long> replaced = reversed.stream()
                    .filter(each -> new CorrectionGuard(
                                    recording.snapshot(),
                                    ruleSet,
                                    utilities.byId(each.partition().utility()),
                                    each.partition())
                            .obstacleToPosting(each.entry())
                            .isPresent())
                    .map(each -> each.entry().id())
                    .collect(Collectors.toSet());
            List<Entry> stillReversed = reversed.stream()
                    .map(VoidImpact.Reversed::entry)
                    .filter(entry -> replaced.contains(entry.id()) || replaced.contains(entry.transactionId()))
                    .toList();
            Correction voided = recording.enter(impact, stillReversed, by, clock.instant());
            BookUpdater books = new BookUpdater(ruleSet, recording.books());
            impact.entries().forEach(books::addDependentsOf);
            books.run();
            return voided;
        });
    }

    /** The file is read again before the ledger is taken, since that may take seconds. */
    private Correction correct(CorrectionTarget target, Function<Context, Correction> decision) {
        EvaluationRecord file = ledger.evaluations().get(target.evaluation());
        TransactionResult result = file.transaction(target.transaction())
                .orElseThrow(() -> BillwrightException.notFound(
                        "There is no transaction " + target.transaction() + " in this file, which has "
                                + file.evaluation().counts().total() + "."));
        requireVerdict(result);
        RuleSet ruleSet = inForce.get();
        CorrectionReplyWriter writer = CorrectionReplyWriter.on(file, result, ruleSet);
        return ledger.corrections().correct(recording -> {
            AffectedEntries affected = AffectedEntries.of(target, file, result, recording);
            Correction made = decision.apply(new Context(
                    affected,
                    writer,
                    new CorrectionGuard(recording.snapshot(), ruleSet, writer.utility(), affected.partition()),
                    recording,
                    clock.instant()));
            new BookUpdater(ruleSet, recording.books()).run();
            return made;
        });
    }

    private static Correction post(
            Context decided, Correction.Action action, Map<Entry, Standing> changes, Attribution by) {
        return decided.recording.enter(
                new CorrectionRecording.StandingChange(action, decided.affected.entry(), changes, null, true),
                decided.replies.accept(decided.recording, decided.now).orElse(null),
                by,
                decided.now);
    }

    private static void requireVerdict(TransactionResult result) {
        if (AllowedCorrections.brokeSyntax(result)) {
            throw BillwrightException.conflict(
                    "This transaction breaks the X12 syntax, so its content cannot be trusted, and its 997 has rejected it. Ask the sender for a corrected one.");
        }
        if (result.verdict() == Verdict.UNCHECKED || result.kind() == null || result.utility() == null) {
            throw BillwrightException.conflict(
                    "No business rule has judged this transaction, so it has no verdict to correct. Do what its finding says, and evaluate the file again.");
        }
    }

    private static void requireNoAnswer(AffectedEntries affected) {
        String set = affected.entry().item().set();
        if (affected.entry().item().kind().answers()) {
            throw BillwrightException.conflict(
                    "The verdict on a transaction of set " + set
                            + " cannot be overridden, since it acts on other transactions. Correct the one that it answers, or void its file.");
        }
    }

    private static String codeOfHold(Entry entry, CorrectionRecording ledger) {
        List<Finding> holds = entry.standing() == Standing.HELD
                ? ledger.snapshot().rejections().causes(entry)
                : List.of();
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
