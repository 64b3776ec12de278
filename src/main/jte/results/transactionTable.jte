@import java.util.List
@import org.billwright.ledger.TransactionResult
@import org.billwright.ledger.TransactionSummary
@import org.billwright.web.console.ui.Links
@import org.billwright.web.console.ui.Show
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
                <td>@template.results.status(Status.of(summary))</td>
                <td class="name">
                    <a href="${Links.transaction(summary.evaluation(), result.ordinal()).url()}">${Words.reference(result)}</a>
                    <span class="hint">${Words.kind(result)} · ${result.set()}${result.receipt().test() ? " · test" : ""}</span>
                </td>
                <td class="id">
                    @if(result.account() != null && result.utility() != null)
                        <a href="${Links.account(result.utility(), result.account(), result.receipt().test()).url()}">${result.account()}</a>
                    @else
                        ${result.account()}
                    @endif
                    @if(acrossFiles)<span class="hint">${result.utility()}</span>@endif
                </td>
                <td class="number">${Show.money(result.amount())}</td>
                <td class="prose wide">@template.results.gist(summary)</td>
                @if(acrossFiles)
                    <td class="name roomy">${Show.time(result.receipt().at())}<a class="hint" href="${Links.result(summary.evaluation()).url()}">${summary.file()}</a></td>
                @else
                    <td class="number roomy muted">${Show.number(result.ordinal())}</td>
                @endif
            </tr>
        @endfor
        </tbody>
    </table>
</div>
