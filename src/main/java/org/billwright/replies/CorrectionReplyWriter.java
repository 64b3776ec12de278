package org.billwright.replies;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Line;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Outcome;
import org.billwright.facts.Place;
import org.billwright.facts.Transaction;
import org.billwright.facts.Verdict;
import org.billwright.facts.mapping.TransactionReader;
import org.billwright.io.TempFile;
import org.billwright.ledger.accounts.CorrectionRecording;
import org.billwright.ledger.evaluations.Evaluation;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.TransactionResult;
import org.billwright.ledger.history.GroupRecord;
import org.billwright.rules.RuleSet;
import org.billwright.rules.facts.Effect;
import org.billwright.rules.facts.Fault;
import org.billwright.rules.facts.Ruling;
import org.billwright.tables.PartyLookup;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.acceptance.Instruction;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Segment;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.read.X12Reader;
import org.billwright.x12.validate.X12Dictionary;
import org.billwright.x12.write.InterchangeWriter;

/** A recorded transaction, read again so that its sender can be told what a person has since decided. */
public final class CorrectionReplyWriter {
    private static final String CHECK = "correction";

    private final RuleSet ruleSet;
    private final Evaluation evaluation;
    private final EvaluatedTransaction original;
    private final Transaction transaction;
    private final UtilityProfile utility;

    private CorrectionReplyWriter(RuleSet ruleSet, Evaluation evaluation, EvaluatedTransaction original) {
        this.ruleSet = ruleSet;
        this.evaluation = evaluation;
        this.original = original;
        this.transaction = Objects.requireNonNull(original.transaction());
        this.utility = Objects.requireNonNull(original.utility());
    }

    /** For a transaction that was judged by the business rules. */
    public static CorrectionReplyWriter on(EvaluationRecord file, TransactionResult result, RuleSet ruleSet) {
        PartyLookup lookup =
                new PartyLookup(ruleSet.tables(), file.evaluation().options().overrides());
        TransactionSet set = reread(file, result.ordinal());
        return new CorrectionReplyWriter(
                ruleSet,
                file.evaluation(),
                new EvaluatedTransaction(
                        set,
                        TransactionReader.read(set, lookup).orElseThrow(),
                        lookup.utilities().byId(Objects.requireNonNull(result.utility())),
                        result,
                        List.of(),
                        false));
    }

    /** As it was for the file, with any cells that were overridden. */
    public UtilityProfile utility() {
        return utility;
    }

    /** The 824 or 814 response, where the transaction gets either. Line 0 is the transaction as a whole. */
    public Optional<CorrectionRecording.CorrectionReply> reject(
            int line, String code, Instruction instruction, String note, CorrectionRecording recording, Instant at) {
        Ruling ruling =
                new Ruling(Fault.of(CHECK, Place.NOWHERE, "%s", note), Outcome.REJECT, code, instruction, CHECK, note);
        Line rejected = line == 0 ? null : transaction.lines().get(line - 1);
        return write(List.of(new EvaluatedTransaction.ReplyReason(rejected, ruling)), false, recording, at);
    }

    /** The positive notification, where the rules call for one. */
    public Optional<CorrectionRecording.CorrectionReply> accept(CorrectionRecording recording, Instant at) {
        boolean confirmed = !ruleSet.acceptance(transaction.item().kind())
                .decide(utility, List.of(transaction, Verdict.ACCEPTED), Effect.Confirm.class)
                .isEmpty();
        return write(List.of(), confirmed, recording, at);
    }

    private Optional<CorrectionRecording.CorrectionReply> write(
            List<EvaluatedTransaction.ReplyReason> reasons,
            boolean confirmed,
            CorrectionRecording recording,
            Instant at) {
        EvaluatedTransaction evaluated =
                new EvaluatedTransaction(original.set(), transaction, utility, original.result(), reasons, confirmed);
        LocalDateTime now = LocalDateTime.ofInstant(at, MarketTime.ZONE);
        ReplyIds ids = new ReplyIds(evaluation.id() + "C" + recording.nextNumber() + "R");
        ReplySegments text = new ReplySegments(evaluated, transaction, ids, now.toLocalDate());
        List<List<Segment>> bodies = new ArrayList<>();
        text.write(bodies::add);
        if (bodies.isEmpty()
                || !new OwnParty(evaluation.options().ownDuns()).answers(evaluated.set(), evaluated.transaction())) {
            return Optional.empty();
        }
        String set = text.set();
        String functionalId = X12Dictionary.functionalId(set);
        FunctionalGroup group = GroupRecords.around(evaluated);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        String control;
        try (InterchangeWriter writer =
                InterchangeWriter.replyingTo(group, functionalId, recording.controlNumbers(at), now, bytes)) {
            control = writer.write(set, bodies.get(0)).group();
        }
        GroupRecord answered = GroupRecords.received(group, evaluated);
        return Optional.of(new CorrectionRecording.CorrectionReply(
                set,
                bytes.toByteArray(),
                answered == null ? null : GroupRecords.reply(answered, functionalId, control, at)));
    }

    private static TransactionSet reread(EvaluationRecord file, int ordinal) {
        try (TempFile source = TempFile.of(file::writeSource);
                X12Reader reader = X12Reader.open(source.path())) {
            for (int passed = 0; ; ) {
                if (reader.next() instanceof TransactionSet set && ++passed == ordinal) {
                    return set;
                }
            }
        } catch (IOException e) {
            throw BillwrightException.unavailable("The recorded file cannot be read again: " + e.getMessage() + ".", e);
        }
    }
}
