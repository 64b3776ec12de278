@import org.billwright.facts.Finding
@import org.billwright.facts.Outcome
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.ConsoleUrls
@import org.billwright.web.console.ui.Tone
@param TransactionPage page
@param FindingView explained
!{Finding finding = explained.finding();}
<li class="finding">
    <div>@template.ui.badge(Tone.of(finding.outcome()), TransactionLabels.outcome(finding.outcome()))</div>
    <div>
        <p class="${finding.outcome() == Outcome.NOT_CHECKED ? null : "strong"}">${finding.message()}</p>
        @template.results.remedy(finding)
        <dl class="trail">
            @if(finding.line() != null)
                @template.ui.fact(label = "Line", value = Formats.number(finding.line()) + (finding.account() == null ? "" : ", account " + finding.account()))
            @endif
            @if(finding.segment() != null)
                @template.ui.fact(label = "Where", value = "Segment " + Formats.number(finding.segment()) + (finding.element() == null ? "" : ", " + TransactionLabels.element(finding.element())), link = page.to(finding.segment()))
            @elseif(finding.element() != null)
                @template.ui.fact(label = "Where", value = TransactionLabels.element(finding.element()) + " (not sent)")
            @endif
            @if(finding.check().equals(Finding.SYNTAX))
                @template.ui.fact(label = "Code in the 997", value = finding.code())
            @elseif(finding.code() != null)
                @template.ui.fact(label = "Code", value = finding.code() + (TransactionLabels.reason(finding.code()) == null ? "" : ", " + TransactionLabels.reason(finding.code())))
            @endif
            @template.ui.fact(label = "Check", value = TransactionLabels.check(finding.check()), link = explained.rules())
            @template.ui.fact(label = "Decided by", value = explained.row() == null ? finding.rule() : explained.row().title(), link = explained.row() == null ? null : explained.row().link())
            @if(explained.evidence() != null)
                @template.ui.fact(label = "Compared with", value = TransactionLabels.title(explained.evidence().result()) + " in " + explained.evidence().file(), link = ConsoleUrls.transaction(explained.evidence().evaluation(), explained.evidence().result().ordinal()))
            @endif
        </dl>
    </div>
</li>
