@import java.util.List
@import org.billwright.accounts.corrections.AllowedCorrections
@import org.billwright.facts.Finding
@import org.billwright.facts.Item
@import org.billwright.facts.Line
@import org.billwright.facts.Outcome
@import org.billwright.ledger.evaluations.RecordedTransaction
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.ConsoleUrls
@param DocumentView document
@param AllowedCorrections choices
!{TransactionExcerpt excerpt = document.excerpt();}
!{boolean money = document.item().kind().linesStandAlone();}
!{String account = document.anchor().account();}
@if(excerpt.lines().total() > excerpt.lines().size())
    <form class="filters" action="#document" role="search">
        <input type="search" name="account" value="${account}" placeholder="Account" aria-label="Go to the line of an account">
        <button>Go to its line</button>
        @if(account != null && excerpt.requestedLine() == 0)<span class="choice" role="status">No judged line is for that account.</span>@endif
    </form>
@endif
<div class="scroll">
    <table>
        <thead><tr><th class="number">Line</th><th>Account</th><th>What it says</th>@if(money)<th class="number">Amount</th>@endif<th>Verdict</th></tr></thead>
        <tbody>
        @for(Line line : document.transaction().lines())
            !{Item item = line.item();}
            !{List<Finding> findings = document.findings().within(line.loop());}
            !{RecordedTransaction.LineResult result = document.lineResults().get(document.number(line));}
            <tr class="${FindingsBySegment.mark(findings.stream().filter(finding -> finding.outcome() != Outcome.NOT_CHECKED).toList())}" aria-current="${document.number(line) == excerpt.requestedLine() ? "true" : null}">
                <td class="number"><a href="#segment-${line.loop().head().position()}" title="Its segments">${Formats.number(document.number(line))}</a></td>
                <td class="id">
                    @if(document.account(item.account()) != null)
                        <a href="${document.account(item.account()).url()}">${item.account()}</a>
                    @else
                        ${item.account() == null ? "None" : item.account()}
                    @endif
                </td>
                <td class="id">
                    ${LineDescriptions.what(line)}
                    @if(item.refersTo() != null)<a href="${ConsoleUrls.reference(item.refersTo()).url()}">${item.refersTo()}</a>@endif
                    <span class="hint">${LineDescriptions.details(line)}</span>
                    @template.results.findingMarkers(findings)
                </td>
                @if(money)<td class="number">${Formats.money(item.amount())}</td>@endif
                <td>
                    @if(result != null)
                        @template.results.status(StandingView.of(result, document.result().verdict()))
                        @if(choices.onLines() && (result.standing().posted() || AllowedCorrections.refused(result.standing())))
                            !{String verb = result.standing().posted() ? "Reject" : "Accept";}
                            !{String subject = "Line " + Formats.number(document.number(line)) + (item.account() == null ? "" : ", account " + item.account()) + ", " + Formats.money(item.amount());}
                            <button class="plain small" data-opens="${result.standing().posted() ? "reject" : "accept"}" data-line="${document.number(line)}" data-subject="${subject}" aria-label="${verb} line ${document.number(line)}">${verb}…</button>
                        @endif
                    @endif
                </td>
            </tr>
        @endfor
        </tbody>
    </table>
</div>
@template.ui.pager(excerpt.lines(), "lines")
