@import org.billwright.facts.Verdict
@import org.billwright.ledger.evaluations.Evaluation
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.Tone
@param Evaluation result
<span class="badges">
    @if(result.voided())
        @template.ui.badge(Tone.OFF, "Voided")
    @endif
    @if(result.counts().total() == 0)
        @template.ui.badge(result.hasRejectOrHold() ? Tone.BAD : Tone.OFF, result.unreadable() ? "Not X12" : "No transactions")
    @endif
    @for(Verdict verdict : TransactionLabels.WORST_FIRST)
        @if(result.counts().of(verdict) > 0)
            @template.ui.badge(Tone.of(verdict), Formats.number(result.counts().of(verdict)) + " " + verdict.words())
        @endif
    @endfor
</span>
