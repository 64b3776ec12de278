@import java.util.List
@import org.billwright.ledger.accounts.ExceptionRow
@import org.billwright.ledger.history.Source
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.Breadcrumb
@import org.billwright.web.console.ui.ConsoleUrls
@param List<ExceptionRow> rows
@param boolean test
@param String ruleSet
@param boolean accounts = true
<div class="scroll">
    <table>
        <thead><tr><th>Exception</th>@if(accounts)<th>Account</th>@endif<th>What is open</th><th class="number">Age</th><th class="number">At stake</th></tr></thead>
        <tbody>
        @for(ExceptionRow row : rows)
            !{Breadcrumb rule = ConsoleUrls.row(row.rule(), ruleSet);}
            <tr>
                <td class="name">
                    ${row.exception().title()}
                    @if(rule == null)<span class="hint">${row.rule()}</span>@else<a class="hint" href="${rule.link().url()}">${rule.title()}</a>@endif
                </td>
                @if(accounts)
                    <td class="id">
                        @if(row.account() != null)<a href="${ConsoleUrls.account(row.utility(), row.account(), test).url()}">${row.account()}</a>@endif
                        <span class="hint nowrap">${row.utility()}</span>
                    </td>
                @endif
                <td class="prose wide">
                    ${row.message()}
                    @if(row.source().equals(Source.ROSTER))
                        <span class="hint">From a roster</span>
                    @else
                        <span class="hint"><a href="${ConsoleUrls.source(row.source()).url()}">${row.set() == null ? "Group" : row.set()} ${row.reference()}</a> in ${row.source().file()}</span>
                    @endif
                </td>
                <td class="number">${Formats.count(row.age(), "day")}<span class="hint">${Formats.date(row.since())}</span></td>
                <td class="number">
                    @if(row.amount() != null)${Formats.money(row.amount())}@elseif(row.estimate() == null)<span class="muted">No amount</span>@endif
                    @if(row.estimate() != null)<span class="hint nowrap">about ${Formats.money(row.estimate())}</span>@endif
                </td>
            </tr>
        @endfor
        </tbody>
    </table>
</div>
