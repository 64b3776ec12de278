package org.billwright.evaluation.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.billwright.facts.Duns;
import org.billwright.x12.ControlNumbers;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Segment;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.read.X12Reader;

/** The ids under which a file's groups and transactions were sent, and those of the partner's that it answers. */
record FileReferences(Set<SentId> own, Set<SentId> answered) {
    /** A group's control number, or a transaction's own id. Each is unique only to its sender. */
    record SentId(String sender, boolean group, String id) {}

    static FileReferences none() {
        return new FileReferences(new HashSet<>(), new HashSet<>());
    }

    /** A file that cannot be read refers to nothing here, and is reported when its turn comes. */
    static FileReferences read(Path file) {
        FileReferences found = none();
        try (X12Reader reader = X12Reader.open(file)) {
            while (reader.hasNext()) {
                if (reader.next() instanceof TransactionSet set && set.group() != null) {
                    found.add(set.group(), set.body().segments());
                }
            }
            return found;
        } catch (IOException | UncheckedIOException e) {
            return none();
        }
    }

    private void add(FunctionalGroup group, List<Segment> segments) {
        String from = Duns.bare(group.interchange().sender().id());
        String to = Duns.bare(group.interchange().receiver().id());
        addGroup(own, from, group.control());
        for (Segment segment : segments) {
            switch (segment.id()) {
                case "BIG", "BPT", "TRN" -> addTransaction(own, from, segment.get(2));
                case "BHT" -> addTransaction(own, from, segment.get(3));
                case "BGN" -> {
                    addTransaction(own, from, segment.get(2));
                    addTransaction(answered, to, segment.get(6));
                }
                case "OTI" -> addTransaction(answered, to, segment.get(3));
                case "AK1" -> addGroup(answered, to, segment.get(2));
                default -> {}
            }
        }
    }

    private static void addGroup(Set<SentId> ids, String sender, String control) {
        ids.add(new SentId(sender, true, ControlNumbers.normal(control)));
    }

    private static void addTransaction(Set<SentId> ids, String sender, String id) {
        if (!id.isBlank()) {
            ids.add(new SentId(sender, false, id.strip()));
        }
    }
}
