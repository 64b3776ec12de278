@import org.billwright.output.Formats
@import org.billwright.publishing.impact.FindingChange.Answer
@import org.billwright.web.console.ui.ConsoleUrl
@param ImpactPages.View page
!{int maxFindings = 3;}
<section class="card">
    <header><h2>Transactions</h2>@template.ui.download(link = page.csv(), label = "Download all as CSV")</header>
    <div class="scroll">
        <table id="changed">
            <thead><tr><th>Transaction</th><th>Account</th><th class="roomy">Received</th><th class="number">Amount</th><th>Verdict</th><th>Why</th></tr></thead>
            <tbody>
            @for(var change : page.listed())
                <tr>
                    <td class="nowrap">
                        <a href="${ConsoleUrl.to("/results", change.evaluation(), "transactions", change.transaction()).url()}">${change.reference() == null ? "Number " + change.transaction() : change.reference()}</a>
                        <span class="hint">${change.kind() == null ? change.set() : Formats.title(change.kind())}${change.test() ? ", test" : ""}</span>
                    </td>
                    <td class="nowrap">${change.account()}<span class="hint">${change.utility()}</span></td>
                    <td class="nowrap roomy">${Formats.date(change.received())}</td>
                    <td class="number">${Formats.money(change.amount())}</td>
                    <td>@template.tables.verdictChange(change.before(), change.after())</td>
                    <td class="prose">
                        @for(var finding : change.findings().stream().limit(maxFindings).toList())
                            <p>${finding.check()}: ${Answer.brief(finding.before())} to ${Answer.brief(finding.after())}<span class="hint">${finding.message()}</span></p>
                        @endfor
                        @if(change.findings().size() > maxFindings)
                            <span class="hint">and ${Formats.count(change.findings().size() - maxFindings, "more finding")}</span>
                        @endif
                    </td>
                </tr>
            @endfor
            </tbody>
        </table>
    </div>
    @if(page.listed().size() < page.impact().changed())
        <footer>These are the first ${page.listed().size()} of ${Formats.number(page.impact().changed())}. The CSV file has them all.</footer>
    @endif
</section>
