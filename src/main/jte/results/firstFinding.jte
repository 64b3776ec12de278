@import org.billwright.facts.Finding
@import org.billwright.facts.Outcome
@import org.billwright.ledger.evaluations.TransactionSummary
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.Tone
@param TransactionSummary summary
@for(Finding finding : summary.result().findings())
    @if(finding.outcome() == Outcome.WARN || finding.outcome() == Outcome.NOT_CHECKED)
        <span class="toned ${Tone.of(finding.outcome()).label()}">${TransactionLabels.outcome(finding.outcome())}:</span>
    @elseif(finding.code() != null && !finding.check().equals(Finding.SYNTAX))
        <span class="tag" title="${TransactionLabels.reason(finding.code())}">${finding.code()}</span>
    @endif
    <span class="${TransactionLabels.needsAttention(summary) ? null : "muted"}">${finding.message()}</span>
    @if(summary.findings() > 1)
        <span class="muted nowrap">And ${Formats.number(summary.findings() - 1)} more.</span>
    @endif
@endfor
