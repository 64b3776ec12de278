package org.billwright.certification.grading.facts;

import org.billwright.certification.grading.Status;
import org.billwright.certification.grading.Turn;
import org.billwright.facts.Finding;
import org.billwright.tables.plans.Condition;
import org.jspecify.annotations.Nullable;

/** What the frame rules conclude about one transaction tried for one frame, or about a frame that has none. */
public sealed interface Observation {
    /** It is no attempt at this frame at all. */
    record Unrelated() implements Observation {}

    /** It may be an attempt at this frame, but nothing in it says that this scenario was meant. */
    record Unlike() implements Observation {}

    record Shown(Condition condition) implements Observation {}

    /** Enough of a condition that the frame asks for is there to tell that it was meant, though perhaps not all. */
    record Begun(Condition condition) implements Observation {}

    /** The frame's deliberate fault is there: seen, or else taken on the receiver's word. */
    record Faulty(boolean seen, @Nullable String code) implements Observation {}

    /** The acceptance rules take it for a repeat of an earlier attempt. */
    record Resent() implements Observation {}

    /** This acceptance finding does not count against the frame. */
    record Excused(Finding finding) implements Observation {}

    /** The frame fails. */
    record Objection(String problem, Turn next) implements Observation {}

    /** The frame cannot pass yet. */
    record Outstanding(String problem, Turn next) implements Observation {}

    record Remark(String text) implements Observation {}

    /** The frame's status, with what was found where no transaction speaks for it. */
    record Grade(
            Status status, @Nullable String found, @Nullable Turn next) implements Observation {}
}
