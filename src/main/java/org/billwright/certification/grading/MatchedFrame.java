package org.billwright.certification.grading;

import java.util.Optional;
import java.util.stream.Stream;
import org.billwright.certification.exchange.TransactionPart;
import org.billwright.certification.grading.facts.Demand;
import org.billwright.certification.grading.facts.Exhibit;
import org.billwright.certification.scenarios.Frame;
import org.billwright.facts.Kind;
import org.billwright.tables.plans.FrameRow;
import org.billwright.tables.plans.FrameRow.Action;
import org.jspecify.annotations.Nullable;

/** One frame of a path, with the transaction that is matched to it if any is. */
record MatchedFrame(Frame frame, Demand demand, @Nullable Exhibit exhibit, FrameResult result) {
    Status status() {
        return result.status();
    }

    Stream<TransactionPart> part() {
        return Stream.ofNullable(exhibit).map(Exhibit::part);
    }

    Optional<String> reference() {
        return Optional.ofNullable(exhibit).map(Exhibit::reference);
    }

    boolean leadIn() {
        return frame.row().part() == FrameRow.Part.LEAD_IN;
    }

    boolean gap() {
        return exhibit == null && !status().settled();
    }

    /** Whether it asks for what any month brings. */
    boolean routine() {
        return demand.action() == Action.ORIGINAL
                && demand.fault() == null
                && (demand.kind() == Kind.MONTHLY_USAGE || demand.kind() == Kind.INVOICE);
    }

    boolean skipped() {
        return exhibit == null && demand.skippable() && demand.waiver() == null;
    }

    /** How much this frame counts in favour of its match. A transaction with a fault says more than a gap does. */
    int weight() {
        if (exhibit == null) {
            return !status().settled() ? 0 : skipped() || demand.optional() ? 2 : 8;
        }
        return switch (status()) {
            case PASSED, WAIVED -> 9;
            case INCOMPLETE -> result.alike() ? 7 : 1;
            case FAILED, NOT_STARTED -> result.alike() ? 5 : 1;
        };
    }
}
