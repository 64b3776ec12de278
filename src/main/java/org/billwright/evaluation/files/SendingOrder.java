package org.billwright.evaluation.files;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.billwright.evaluation.EvaluationContext;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.rules.RuleSet;

/**
 * Puts files in the order in which they were sent: by time, then a sender's control numbers, then 814, 867, 810, 820.
 *
 * <p>Control numbers compare only within a sender, so no comparison of two files would be transitive. The files of one
 * minute are therefore queued by sender, and the queues are merged.
 */
public final class SendingOrder {
    /** An answer that has nothing to wait for is about the past, and a corrected transaction may depend on it. */
    private static final List<String> SETS = List.of("997", "999", "824", "814", "867", "810", "820");

    private static final Comparator<FileStamp> BY_SET =
            Comparator.comparingInt(SendingOrder::rank).thenComparingInt(FileStamp::position);

    private record Waiting(FileStamp stamp, FileReferences references) {}

    private SendingOrder() {}

    /** The positions of the files in the list, the first sent first. Those that tell no time come last, as given. */
    public static List<Integer> of(List<? extends IncomingFile> files, RuleSet ruleSet, EvaluationOptions options) {
        if (files.size() == 1) {
            return List.of(0);
        }
        EvaluationContext context = EvaluationContext.of(ruleSet, options);
        Map<Instant, List<FileStamp>> byTime = new TreeMap<>();
        for (int i = 0; i < files.size(); i++) {
            if (files.get(i) instanceof IncomingFile.OnDisk readable) {
                FileStamp.read(i, readable.file(), context)
                        .ifPresent(stamp -> byTime.computeIfAbsent(stamp.sentAt(), time -> new ArrayList<>())
                                .add(stamp));
            }
        }
        Set<Integer> order = new LinkedHashSet<>();
        byTime.values().forEach(simultaneous -> merge(simultaneous).forEach(stamp -> order.add(stamp.position())));
        IntStream.range(0, files.size()).forEach(order::add);
        return List.copyOf(order);
    }

    private static List<FileStamp> merge(List<FileStamp> simultaneous) {
        boolean severalSenders =
                simultaneous.stream().map(FileStamp::sender).distinct().count() > 1;
        Map<String, Deque<Waiting>> queues = new HashMap<>();
        Set<FileReferences.SentId> toCome = new HashSet<>();
        for (FileStamp stamp : simultaneous.stream()
                .sorted(Comparator.comparingLong(FileStamp::control).thenComparing(BY_SET))
                .toList()) {
            FileReferences references = severalSenders ? FileReferences.read(stamp.file()) : FileReferences.none();
            toCome.addAll(references.own());
            queues.computeIfAbsent(stamp.sender(), sender -> new ArrayDeque<>()).add(new Waiting(stamp, references));
        }
        Comparator<Waiting> turn = Comparator.comparing(
                        (Waiting file) -> file.references().answered().stream().anyMatch(toCome::contains))
                .thenComparing(Waiting::stamp, BY_SET);
        List<FileStamp> merged = new ArrayList<>();
        while (merged.size() < simultaneous.size()) {
            Waiting next = queues.values().stream()
                    .filter(queue -> !queue.isEmpty())
                    .min(Comparator.comparing(Deque::getFirst, turn))
                    .orElseThrow()
                    .removeFirst();
            next.references().own().forEach(toCome::remove);
            merged.add(next.stamp());
        }
        return merged;
    }

    /** A TA1 has no set and its reference is not read, so it comes after all that it could answer. */
    private static int rank(FileStamp stamp) {
        int known = SETS.indexOf(stamp.set());
        return known >= 0 ? known : SETS.size() + (stamp.set().isEmpty() ? 1 : 0);
    }
}
