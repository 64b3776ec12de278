package org.billwright.x12;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A run of segments that belong together, named after the first. A transaction's body is the root loop, from ST to SE.
 * Every loop is a view of the transaction's one list of segments.
 */
public final class Loop {
    private final List<Segment> transaction;
    private final int from;
    private final int to;
    private final List<Loop> children;

    public Loop(List<Segment> transaction, int from, int to, List<Loop> children) {
        this.transaction = transaction;
        this.from = from;
        this.to = to;
        this.children = List.copyOf(children);
    }

    public static Loop flat(List<Segment> transaction) {
        return new Loop(transaction, 0, transaction.size(), List.of());
    }

    public String id() {
        return head().id();
    }

    public Segment head() {
        return transaction.get(from);
    }

    /** Every segment in order, those of nested loops too. */
    public List<Segment> segments() {
        return transaction.subList(from, to);
    }

    /** The segments outside nested loops, the head first. */
    public List<Segment> own() {
        if (children.isEmpty()) {
            return segments();
        }
        List<Segment> own = new ArrayList<>();
        int next = from;
        for (Loop child : children) {
            for (; next < child.from; next++) {
                own.add(transaction.get(next));
            }
            next = child.to;
        }
        own.addAll(transaction.subList(next, to));
        return own;
    }

    public List<Loop> children() {
        return children;
    }

    /** The nested loops with this id, at any depth, in order. */
    public List<Loop> loops(String id) {
        List<Loop> found = new ArrayList<>();
        for (Loop child : children) {
            if (child.id().equals(id)) {
                found.add(child);
            }
            found.addAll(child.loops(id));
        }
        return found;
    }

    public @Nullable Segment first(String id) {
        for (int i = from; i < to; i++) {
            Segment segment = transaction.get(i);
            if (segment.id().equals(id)) {
                return segment;
            }
        }
        return null;
    }

    public @Nullable Segment first(String id, String qualifier) {
        for (int i = from; i < to; i++) {
            Segment segment = transaction.get(i);
            if (segment.id().equals(id) && segment.qualifier().equals(qualifier)) {
                return segment;
            }
        }
        return null;
    }

    /** The first such segment, or {@link Segment#ABSENT}. */
    public Segment segment(String id) {
        return Objects.requireNonNullElse(first(id), Segment.ABSENT);
    }

    public Segment segment(String id, String qualifier) {
        return Objects.requireNonNullElse(first(id, qualifier), Segment.ABSENT);
    }

    /** REF02 of the first REF with this qualifier. */
    public @Nullable String ref(String qualifier) {
        return segment("REF", qualifier).text(2);
    }

    public List<Segment> all(String id) {
        List<Segment> found = new ArrayList<>();
        for (int i = from; i < to; i++) {
            Segment segment = transaction.get(i);
            if (segment.id().equals(id)) {
                found.add(segment);
            }
        }
        return found;
    }

    @Override
    public String toString() {
        return id() + " loop at segment " + head().position();
    }
}
