@import org.billwright.facts.Verdict
@import org.billwright.ledger.Evaluation
@import org.billwright.web.console.ui.Show
@import org.billwright.web.console.ui.Tone
@param Evaluation result
<span class="badges">
    @if(result.voided())
        @template.ui.badge(Tone.OFF, "Voided")
    @endif
    @if(result.counts().total() == 0)
        @template.ui.badge(result.faulty() ? Tone.BAD : Tone.OFF, result.unreadable() ? "Not X12" : "No transactions")
    @endif
    @for(Verdict verdict : Words.GRAVEST_FIRST)
        @if(result.counts().of(verdict) > 0)
            @template.ui.badge(Tone.of(verdict), Show.number(result.counts().of(verdict)) + " " + verdict.words())
        @endif
    @endfor
</span>
