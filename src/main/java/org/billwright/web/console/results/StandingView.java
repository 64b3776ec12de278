package org.billwright.web.console.results;

import org.billwright.facts.Standing;
import org.billwright.facts.Verdict;
import org.billwright.ledger.evaluations.RecordedTransaction;
import org.billwright.ledger.evaluations.TransactionSummary;
import org.billwright.output.Formats;
import org.billwright.web.console.ui.Tone;
import org.jspecify.annotations.Nullable;

/** How a transaction or line stands now, with a note if that differs from its verdict. */
record StandingView(Tone tone, String word, @Nullable String note) {

    static StandingView of(TransactionSummary summary) {
        Verdict verdict = summary.result().verdict();
        return summary.voided()
                ? new StandingView(Tone.OFF, "Voided", atFirst(verdict))
                : of(verdict, summary.standing());
    }

    /** A sound line stands or falls with its transaction, which is no later change. */
    static StandingView of(RecordedTransaction.LineResult line, Verdict ofWhole) {
        if (line.verdict() != Verdict.REJECTED && line.standing() == Standing.REJECTED && ofWhole == Verdict.REJECTED) {
            return shown(Verdict.REJECTED, "With the whole");
        }
        return of(line.verdict(), line.standing());
    }

    private static StandingView of(Verdict verdict, Standing standing) {
        return switch (standing) {
            case ACCEPTED -> changed(verdict, verdict == Verdict.PARTIAL ? verdict : Verdict.ACCEPTED);
            case HELD -> changed(verdict, Verdict.HELD);
            case REJECTED -> changed(verdict, Verdict.REJECTED);
            case REVERSED -> shown(Verdict.REJECTED, "By the partner");
            case REPEATED -> shown(verdict, "Posted earlier");
            case UNCHECKED -> shown(verdict, null);
        };
    }

    private static StandingView changed(Verdict given, Verdict now) {
        return shown(now, given == now ? null : atFirst(given));
    }

    private static StandingView shown(Verdict verdict, @Nullable String note) {
        return new StandingView(Tone.of(verdict), Formats.title(verdict), note);
    }

    private static String atFirst(Verdict verdict) {
        return Formats.title(verdict) + " at first";
    }
}
