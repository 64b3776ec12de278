package org.billwright.evaluation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.billwright.facts.Acknowledgment;
import org.billwright.facts.Entry;
import org.billwright.facts.Finding;
import org.billwright.facts.Kind;
import org.billwright.facts.Line;
import org.billwright.facts.Outcome;
import org.billwright.facts.Receipt;
import org.billwright.facts.SentGroup;
import org.billwright.facts.Standing;
import org.billwright.facts.Transaction;
import org.billwright.facts.mapping.TransactionReader;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.books.AnswerRef;
import org.billwright.ledger.books.BookWriter;
import org.billwright.ledger.books.RecordedFiles;
import org.billwright.ledger.books.RulesResults;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.evaluations.UsedControlNumbers;
import org.billwright.ledger.history.History;
import org.billwright.ledger.history.HistoryLayer;
import org.billwright.ledger.history.HistoryView;
import org.billwright.ledger.history.RecordedTa1;
import org.billwright.ledger.history.Revision;
import org.billwright.rules.Decision;
import org.billwright.rules.RuleSet;
import org.billwright.rules.facts.EnvelopeContents;
import org.billwright.rules.facts.Neighbours;
import org.billwright.rules.facts.OwnReply;
import org.billwright.tables.Overrides;
import org.billwright.tables.PartyLookup;
import org.billwright.tables.UtilityProfile;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.TransactionSet;

/** Judges a recorded transaction again, against what was sent before it, and enters in the books what comes of that. */
final class TransactionReviser {
    /** These look at the bytes of the file or at its envelopes, which a transcript does not have. */
    private static final Set<String> CHECKS_OF_THE_FILE = Set.of("strict-syntax", "duplicate-interchange");

    /** A recorded transaction, read again, with the lines that are to be judged. Its entries are the whole and then each line. */
    private record Subject(
            List<Entry> entries,
            BitSet lines,
            LedgerPartition partition,
            UtilityProfile utility,
            TransactionSet set,
            Transaction transaction) {
        Entry whole() {
            return entries.get(0);
        }
    }

    /** @param revisions by line, of the parts that were judged */
    private record Result(DecidedTransaction decided, Map<Integer, Revision> revisions) {}

    private final RuleSet ruleSet;
    private final BookWriter books;
    private final History history;
    private final RecordedFiles files;
    private final RulesResults results;
    private final Map<Overrides, PartyLookup> lookups = new HashMap<>();

    TransactionReviser(RuleSet ruleSet, BookWriter books) {
        this.ruleSet = ruleSet;
        this.books = books;
        this.history = books.history();
        this.files = new RecordedFiles(history.top().sql());
        this.results = new RulesResults(history);
    }

    /** @param lines the numbers of those that may be affected, and 0 if the whole may be */
    void revise(long transactionId, BitSet lines) {
        Entry whole = history.entry(transactionId).filter(this::open).orElse(null);
        if (whole == null) {
            return;
        }
        RecordedFiles.Settings settings = files.settings(RowIds.evaluationOf(transactionId));
        Subject subject = read(whole, lines, parties(settings)).orElse(null);
        if (subject == null) {
            return;
        }
        subject.lines.stream().forEach(line -> books.withdraw(new AnswerRef(transactionId + line, whole.receivedAt())));
        HistoryView view = HistoryView.sentBefore(history, whole);
        EffectRecorder effects = new EffectRecorder(books);
        if (subject.lines.get(0)) {
            effects.supersede(
                    collector(subject, view), rules(subject), new AnswerRef(transactionId, whole.receivedAt()));
        }
        Result result = judge(subject, view);
        if (!subject.lines.get(0)
                && result.decided.standing(result.decided.heading())
                        != results.current(whole).standing()) {
            // The other lines stand or fall with the whole.
            lines.set(0);
            revise(transactionId, lines);
            return;
        }
        Map<Entry, Revision> differences = new LinkedHashMap<>();
        result.revisions.forEach((line, revision) -> {
            if (!revision.equals(results.current(subject.entries.get(line)))) {
                differences.put(subject.entries.get(line), revision);
            }
        });

        if (!differences.isEmpty() && (settings.ruleSet().equals(ruleSet.version()) || judgedAsThen(subject))) {
            differences.forEach(books::revise);
        }
        effects.apply(
                result.decided,
                transactionId,
                subject.partition,
                whole.sendingKey().ordinal(),
                whole.receivedAt());
    }

    void revise(long id, RecordedTa1 ta1) {
        RecordedFiles.Settings settings = files.settings(RowIds.evaluationOf(id));
        PartyLookup parties = parties(settings);
        UtilityProfile named = Optional.ofNullable(settings.options().utility())
                .flatMap(parties.utilities()::find)
                .orElse(null);
        AnswerRef answer = AnswerRef.ofTa1(id, ta1.receipt().at());
        books.withdraw(answer);
        new InterchangeRejectEvaluator(EvaluationContext.of(ruleSet, parties, named), books)
                .evaluate(ta1, List.of(), answer);
    }

    /** Whether the rules still have a say on the entry. */
    private boolean open(Entry entry) {
        return !entry.basis().finalVerdict()
                && (entry.basis().recorded() == Standing.ACCEPTED
                        || results.recorded(entry).findings().stream()
                                .noneMatch(finding -> finding.outcome() != Outcome.WARN
                                        && CHECKS_OF_THE_FILE.contains(finding.check())));
    }

    private PartyLookup parties(RecordedFiles.Settings settings) {
        return lookups.computeIfAbsent(
                settings.options().overrides(), overrides -> new PartyLookup(ruleSet.tables(), overrides));
    }

    /** Empty if its utility has left the tables, or if it is no longer read as what it was. */
    private Optional<Subject> read(Entry whole, BitSet asked, PartyLookup parties) {
        LedgerPartition partition = history.partitionOf(whole);
        TransactionSet set = files.transaction(whole);
        List<Entry> entries = history.withLines(whole);
        if (asked.get(0) || !whole.item().kind().linesStandAlone()) {
            asked.set(0, entries.size());
        }
        return parties.utilities()
                .find(partition.utility())
                .flatMap(utility -> TransactionReader.read(set, parties)
                        .filter(read -> read.lines().size() + 1 == entries.size()
                                && Objects.equals(
                                        read.item().supplier(), whole.item().supplier()))
                        .map(read -> new Subject(entries, asked, partition, utility, set, read)));
    }

    /**
     * Whether today's rules and tables, given what the transaction was judged against when it came, give the verdicts that it got.
     * If not, they have changed, and a change does not reach back.
     */
    private boolean judgedAsThen(Subject subject) {
        History then = new History(List.of(new HistoryLayer(
                history.top().sql(), RowIds.evaluationOf(subject.whole().id()) + 1)));
        return judge(subject, HistoryView.loadedBefore(then, subject.whole())).revisions.entrySet().stream()
                .allMatch(each -> each.getValue().standing()
                        == subject.entries.get(each.getKey()).basis().recorded());
    }

    private Result judge(Subject subject, HistoryView view) {
        Transaction transaction = subject.transaction;
        FactCollector collector = collector(subject, view);
        Decision heading = rules(subject).apply(collector.ofWhole());
        List<DecidedTransaction.Part> parts = new ArrayList<>();
        parts.add(DecidedTransaction.Part.of(transaction.item(), heading));
        results.lineVerdicts(subject.whole())
                .forEach(verdict -> parts.add(new DecidedTransaction.Part(
                        subject.entries.get(parts.size()).item(), verdict, List.of())));

        Map<Integer, List<Finding>> findings = new TreeMap<>(Map.of(0, findings(heading)));
        List<? extends Line> lines = transaction.lines().stream()
                .filter(line -> subject.lines.get(line.item().line())
                        && !subject.entries.get(line.item().line()).basis().finalVerdict())
                .toList();
        new LineEvaluator(lines, collector, heading.rulings(), rules(subject)).forEach((line, decision) -> {
            parts.set(line.item().line(), DecidedTransaction.Part.of(line.item(), decision));
            findings.put(line.item().line(), findings(decision));
            if (!transaction.item().kind().linesStandAlone()) {
                Objects.requireNonNull(findings.get(0)).addAll(findings(decision));
            }
        });
        DecidedTransaction decided = DecidedTransaction.of(ruleSet.rules(), parts);
        Map<Integer, Revision> revisions = new TreeMap<>();
        findings.forEach((line, own) -> {
            DecidedTransaction.Part part = parts.get(line);
            revisions.put(
                    line, Revision.of(part.item(), decided.verdict(part), decided.standing(part), part.change(), own));
        });
        return new Result(decided, revisions);
    }

    private FactCollector collector(Subject subject, HistoryView view) {
        Entry whole = subject.whole();
        Receipt receipt = new Receipt(whole.receivedAt(), subject.partition.test());
        Neighbours neighbours = usage -> whole.item().account() != null
                && history.account(subject.partition, whole.item().account(), null).entries().stream()
                        .anyMatch(other -> other.item().kind() == Kind.INVOICE
                                && other.sendingKey().sharesInterchangeWith(whole.sendingKey())
                                && usage != null
                                && usage.equals(other.item().usageReference()));
        List<Object> common = new ArrayList<>(List.of(receipt, neighbours));
        List<SentGroup> groups = List.of();
        FunctionalGroup group = subject.set.group();
        if (group != null
                && whole.item().kind().answers()
                && UsedControlNumbers.in(history).replyUse(group.interchange())
                        == UsedControlNumbers.ReplyUse.SAME_INTERCHANGE) {
            common.add(new OwnReply());
        }
        if (subject.transaction instanceof Acknowledgment acknowledgment) {
            common.add(new EnvelopeContents(history.envelopes()::transactionsOf));
            groups =
                    TransactionEvaluator.acknowledged(
                                    history, subject.set, acknowledgment, receipt.test(), receipt.at())
                            .stream()
                            .filter(each -> each.utility().equals(subject.utility.id()))
                            .toList();
        }
        return new FactCollector(
                ruleSet.rules(), view, null, subject.partition, subject.set, subject.transaction, common, groups);
    }

    private Function<List<Object>, Decision> rules(Subject subject) {
        return facts -> ruleSet.acceptance(subject.transaction.item().kind()).evaluate(subject.utility, facts);
    }

    private static List<Finding> findings(Decision decision) {
        return decision.rulings().stream()
                .map(ruling -> Finding.of(ruling.check(), ruling.outcome(), ruling.message()))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
