@import java.util.List
@import org.billwright.facts.Finding
@import org.billwright.web.console.ui.Tone
@param List<Finding> findings
@for(Finding finding : findings)
    <span class="pin ${Tone.of(finding.outcome()).label()}" title="${finding.message()}">@template.ui.icon(Tone.of(finding.outcome()).icon())${TransactionLabels.outcome(finding.outcome())}: ${finding.check().replace('-', ' ')}</span>
@endfor
