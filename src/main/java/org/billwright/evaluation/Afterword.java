package org.billwright.evaluation;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.billwright.facts.AccountAction;
import org.billwright.facts.Line;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Outcome;
import org.billwright.facts.Place;
import org.billwright.facts.Refusal;
import org.billwright.facts.Transaction;
import org.billwright.facts.Verdict;
import org.billwright.facts.mapping.TransactionReader;
import org.billwright.ledger.Correcting;
import org.billwright.ledger.Evaluation;
import org.billwright.ledger.EvaluationRecord;
import org.billwright.ledger.GroupRecord;
import org.billwright.ledger.ScratchFile;
import org.billwright.ledger.TransactionResult;
import org.billwright.rules.RuleSet;
import org.billwright.rules.facts.Effect;
import org.billwright.rules.facts.Fault;
import org.billwright.rules.facts.Ruling;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.acceptance.Instruction;
import org.billwright.x12.Group;
import org.billwright.x12.InterchangeWriter;
import org.billwright.x12.Segment;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.X12Reader;

/** A recorded transaction, read again so that its sender can be told what a person has since decided. */
public final class Afterword {
    private static final String CHECK = "correction";

    private final RuleSet ruleSet;
    private final Evaluation evaluation;
    private final Judgment original;
    private final Transaction transaction;
    private final UtilityProfile utility;

    private Afterword(RuleSet ruleSet, Evaluation evaluation, Judgment original) {
        this.ruleSet = ruleSet;
        this.evaluation = evaluation;
        this.original = original;
        this.transaction = Objects.requireNonNull(original.transaction());
        this.utility = Objects.requireNonNull(original.utility());
    }

    /** For a transaction that was judged by the business rules. */
    public static Afterword on(EvaluationRecord file, TransactionResult result, RuleSet ruleSet) {
        Directory directory =
                new Directory(ruleSet.tables(), file.evaluation().options().overrides());
        TransactionSet set = reread(file, result.ordinal());
        return new Afterword(
                ruleSet,
                file.evaluation(),
                new Judgment(
                        set,
                        TransactionReader.read(set, directory).orElseThrow(),
                        directory.utilities().byId(Objects.requireNonNull(result.utility())),
                        result,
                        List.of(),
                        false));
    }

    /** As it was for the file, with any cells that were overridden. */
    public UtilityProfile utility() {
        return utility;
    }

    /**
     * The 824 or the 814 response, where the transaction is one that gets either.
     *
     * @param line from 1; 0 for the transaction as a whole
     */
    public Optional<Correcting.Letter> reject(
            int line, String code, Instruction instruction, String note, Correcting correcting, Instant at) {
        Ruling ruling =
                new Ruling(Fault.of(CHECK, Place.NOWHERE, "%s", note), Outcome.REJECT, code, instruction, CHECK, note);
        Line rejected = line == 0 ? null : transaction.lines().get(line - 1);
        return write(List.of(new Judgment.Objection(rejected, ruling)), false, correcting, at);
    }

    /** The positive notification, where the rules call for one. */
    public Optional<Correcting.Letter> accept(Correcting correcting, Instant at) {
        boolean confirmed = !ruleSet.acceptance(transaction.item().kind())
                .decide(utility, List.of(transaction, Verdict.ACCEPTED), Effect.Confirm.class)
                .isEmpty();
        return write(List.of(), confirmed, correcting, at);
    }

    private Optional<Correcting.Letter> write(
            List<Judgment.Objection> objections, boolean confirmed, Correcting correcting, Instant at) {
        Judgment judgment =
                new Judgment(original.set(), transaction, utility, original.result(), objections, confirmed);
        LocalDateTime now = LocalDateTime.ofInstant(at, MarketTime.ZONE);
        ReplyIds ids = new ReplyIds(evaluation.id() + "C" + correcting.nextNumber() + "R");
        ReplyText text = new ReplyText(judgment, transaction, ids, now.toLocalDate());
        List<List<Segment>> bodies = new ArrayList<>();
        if (transaction instanceof AccountAction action) {
            Refusals.of(text, judgment, action).ifPresent(bodies::add);
        } else {
            Advices.write(text, judgment, transaction, bodies::add);
        }
        if (bodies.isEmpty() || !new Addressee(evaluation.options().ownDuns()).answers(judgment)) {
            return Optional.empty();
        }
        String set = transaction instanceof AccountAction ? "814" : "824";
        String functionalId = transaction instanceof AccountAction ? "GE" : "AG";
        Group group = judgment.set().group() != null ? judgment.set().group() : Groups.presumed(judgment);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        String control;
        try (InterchangeWriter writer =
                InterchangeWriter.replyingTo(group, functionalId, correcting.controlNumbers(at), now, bytes)) {
            control = writer.write(set, bodies.get(0)).group();
        }
        GroupRecord answered = Groups.received(group, judgment);
        return Optional.of(new Correcting.Letter(
                set, bytes.toByteArray(), answered == null ? null : Groups.reply(answered, functionalId, control, at)));
    }

    private static TransactionSet reread(EvaluationRecord file, int ordinal) {
        try (ScratchFile source = ScratchFile.create()) {
            try (OutputStream out = Files.newOutputStream(source.path())) {
                file.writeSource(out);
            }
            try (X12Reader reader = X12Reader.open(source.path())) {
                for (int passed = 0; ; ) {
                    if (reader.next() instanceof TransactionSet set && ++passed == ordinal) {
                        return set;
                    }
                }
            }
        } catch (IOException e) {
            throw new Refusal(
                    Refusal.Reason.UNAVAILABLE, "The recorded file cannot be read again: " + e.getMessage() + ".", e);
        }
    }
}
