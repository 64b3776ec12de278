package org.billwright.evaluation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.billwright.facts.AccountHistory;
import org.billwright.facts.Advice;
import org.billwright.facts.EarlierCopy;
import org.billwright.facts.Entry;
import org.billwright.facts.Item;
import org.billwright.facts.Line;
import org.billwright.facts.Purpose;
import org.billwright.facts.Sent;
import org.billwright.facts.SentGroup;
import org.billwright.facts.Standing;
import org.billwright.facts.Transaction;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.history.HistoryView;
import org.billwright.ledger.history.Viewpoint;
import org.billwright.replies.ReplyIds;
import org.billwright.rules.Rules;
import org.billwright.rules.facts.Account;
import org.billwright.rules.facts.HeadingRuling;
import org.billwright.rules.facts.OtherSuppliersBill;
import org.billwright.rules.facts.OwnReply;
import org.billwright.rules.facts.PossiblyRejected;
import org.billwright.rules.facts.PostedLine;
import org.billwright.rules.facts.Ruling;
import org.billwright.x12.TransactionSet;
import org.jspecify.annotations.Nullable;

/** Gathers the facts on which one transaction, and then each of its lines, is judged. */
final class FactCollector {
    private final Rules rules;
    private final HistoryView history;
    /** Null for a utility that has no row, and so no history. */
    private final @Nullable LedgerPartition partition;

    private final @Nullable Viewpoint arriving;
    private final BitSet outOfOrder = new BitSet();
    private final TransactionSet set;
    private final Transaction transaction;
    private final List<Object> commonFacts;
    private final List<SentGroup> groups;
    private final List<EarlierCopy> copies;
    private final Map<@Nullable String, Entry> postedLines = new HashMap<>();

    /** @param arriving a transaction that is being loaded; null for one that is judged again */
    FactCollector(
            Rules rules,
            HistoryView history,
            @Nullable Viewpoint arriving,
            @Nullable LedgerPartition partition,
            TransactionSet set,
            Transaction transaction,
            List<Object> commonFacts,
            List<SentGroup> groups) {
        this.rules = rules;
        this.history = history;
        this.arriving = arriving;
        this.partition = partition;
        this.set = set;
        this.transaction = transaction;
        this.commonFacts = commonFacts;
        this.groups = groups;
        this.copies = partition == null ? List.of() : history.copiesOf(partition, transaction.item());
        copies.forEach(copy -> compareOrder(transaction.item(), copy.entry()));
        // The books may have put in what the verdict on a resend takes for rejected.
        if (copies.stream().anyMatch(copy -> copy.entry().standing() == Standing.REJECTED || copy.openLines() > 0)) {
            outOfOrder.set(0);
        }
        for (EarlierCopy copy : transaction.lines().isEmpty() ? List.<EarlierCopy>of() : copies) {
            for (Entry line : history.linesOf(copy.entry())) {
                if (line.posted() && line.item().contentKey() != null) {
                    postedLines.putIfAbsent(line.item().contentKey(), line);
                }
            }
        }
    }

    List<Object> ofWhole() {
        List<Object> facts = new ArrayList<>(commonFacts);
        facts.add(transaction);
        facts.add(transaction.item());
        facts.add(new Sent(set.body()));
        facts.addAll(set.strictErrors());
        facts.addAll(transaction.details());
        facts.addAll(copies);
        facts.addAll(groups);
        if (transaction.lines().isEmpty()) {
            facts.addAll(account(transaction.item()));
        }
        return facts;
    }

    /** The numbers of the lines, and 0 for the whole, whose history so far was not that of the order of sending. */
    BitSet outOfOrder() {
        return outOfOrder;
    }

    /** Its earlier copies that stand, although a partner's reject may have meant them. */
    List<PossiblyRejected> possiblyRejected() {
        List<PossiblyRejected> found = new ArrayList<>();
        for (EarlierCopy copy : copies) {
            if (copy.entry().posted()) {
                found.addAll(history.history().unresolvedRejects().about(copy.entry()));
            }
        }
        return found;
    }

    /** The facts of each of these lines, whose history is fetched at once. */
    List<List<Object>> ofLines(List<? extends Line> lines, List<Ruling> ofWhole) {
        if (lines.isEmpty()) {
            return List.of();
        }
        if (partition != null) {
            history.history().prefetch(partition, lines.stream().map(Line::item).toList());
        }
        return lines.stream().map(line -> of(line, ofWhole)).toList();
    }

    private List<Object> of(Line line, List<Ruling> ofWhole) {
        Item item = line.item();
        List<Object> facts = new ArrayList<>(commonFacts);
        facts.add(line);
        facts.add(item);
        facts.add(new Sent(line.loop()));
        ofWhole.forEach(ruling -> facts.add(new HeadingRuling(ruling)));
        facts.addAll(account(item));
        Entry posted = postedLines.get(item.contentKey());
        if (posted != null) {
            facts.add(new PostedLine(posted));
        }
        if (line instanceof Advice.Answer) {
            addAnswered(item, facts);
        }
        if ((line instanceof Advice.Answer || item.purpose() == Purpose.REFUSAL)
                && ownReply(item)
                && !facts.contains(new OwnReply())) {
            facts.add(new OwnReply());
        }
        return facts;
    }

    /** Two suppliers' entries never mix. Every supplier's service is given, since one's rules out another's. */
    private List<Object> account(Item item) {
        if (partition == null || item.account() == null || item.supplier() == null) {
            return List.of();
        }
        AccountHistory known = history.account(partition, item.account(), item.previousAccount());
        List<Object> facts = new ArrayList<>(rules.services(known));
        facts.add(new Account(item.account(), known.roster()));
        for (Entry entry : known.entries()) {
            compareOrder(item, entry);
            if (item.supplier().equals(entry.item().supplier())) {
                facts.add(entry);
            } else if (item.period() != null && entry.item().period() != null && entry.posted()) {
                facts.add(new OtherSuppliersBill(entry));
            }
        }
        return facts;
    }

    /** An 824 may carry the wrong account, or none, so its original is found by its id. */
    private void addAnswered(Item answer, List<Object> facts) {
        for (Entry original : partition == null || answer.refersTo() == null
                ? List.<Entry>of()
                : history.withReference(partition, answer.refersTo())) {
            String supplier = original.item().supplier();
            if ((supplier == null || supplier.equals(answer.supplier())) && !facts.contains(original)) {
                compareOrder(answer, original);
                facts.add(original);
            }
        }
    }

    private boolean ownReply(Item answer) {
        String evaluation = ReplyIds.evaluationOf(answer.reference());
        return evaluation != null && history.history().knowsEvaluation(evaluation);
    }

    private void compareOrder(Item item, Entry recorded) {
        if (arriving != null
                && new Viewpoint(arriving.transactionId(), item, arriving.key()).isOutOfOrderWith(recorded)) {
            outOfOrder.set(item.line());
        }
    }
}
