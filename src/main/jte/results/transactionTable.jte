@import java.util.List
@import org.billwright.ledger.evaluations.TransactionResult
@import org.billwright.ledger.evaluations.TransactionSummary
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.ConsoleUrls
@param List<TransactionSummary> transactions
@param boolean acrossFiles
<div class="scroll">
    <table>
        <thead>
        <tr>
            <th>Verdict</th>
            <th>Transaction</th>
            <th>Account</th>
            <th class="number">Amount</th>
            <th>Finding</th>
            <th class="${acrossFiles ? "roomy" : "number roomy"}">${acrossFiles ? "Received" : "No."}</th>
        </tr>
        </thead>
        <tbody>
        @for(TransactionSummary summary : transactions)
            !{TransactionResult result = summary.result();}
            <tr>
                <td>@template.results.status(StandingView.of(summary))</td>
                <td class="name">
                    <a href="${ConsoleUrls.transaction(summary.evaluation(), result.ordinal()).url()}">${TransactionLabels.reference(result)}</a>
                    <span class="hint">${TransactionLabels.kind(result)} · ${result.set()}${result.receipt().test() ? " · test" : ""}</span>
                </td>
                <td class="id">
                    @if(result.account() != null && result.utility() != null)
                        <a href="${ConsoleUrls.account(result.utility(), result.account(), result.receipt().test()).url()}">${result.account()}</a>
                    @else
                        ${result.account()}
                    @endif
                    @if(acrossFiles)<span class="hint">${result.utility()}</span>@endif
                </td>
                <td class="number">${Formats.money(result.amount())}</td>
                <td class="prose wide">@template.results.firstFinding(summary)</td>
                @if(acrossFiles)
                    <td class="name roomy">${Formats.time(result.receipt().at())}<a class="hint" href="${ConsoleUrls.result(summary.evaluation()).url()}">${summary.file()}</a></td>
                @else
                    <td class="number roomy muted">${Formats.number(result.ordinal())}</td>
                @endif
            </tr>
        @endfor
        </tbody>
    </table>
</div>
