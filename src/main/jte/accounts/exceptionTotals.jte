@import org.billwright.accounts.exceptions.ExceptionTotal
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.PageRequest
@param PageRequest request
@param ExceptionPages.Totals page
@if(page.count() == 0)
    <p class="tally">Nothing is open past its time.</p>
@else
    <table>
        <thead><tr><th>Exception</th><th class="number">Open</th><th class="number">Oldest</th><th class="number">At stake</th></tr></thead>
        <tbody>
        @for(ExceptionTotal total : page.byKind())
            <tr>
                <td><a href="${page.list().with("exception", total.exception()).url()}">${total.exception().title()}</a></td>
                <td class="number">${Formats.number(total.count())}</td>
                <td class="number">${Formats.count(total.oldest(), "day")}</td>
                <td class="number">@if(total.withoutAmount() == total.count())<span class="muted">${total.estimate().signum() == 0 ? "No amount" : "about " + Formats.money(total.estimate())}</span>@else${Formats.money(total.amount())}@endif</td>
            </tr>
        @endfor
        </tbody>
        <tfoot><tr><td><a href="${page.list().url()}">All exceptions</a></td><td class="number">${Formats.number(page.count())}</td><td></td><td class="number">${Formats.money(page.amount())}</td></tr></tfoot>
    </table>
@endif
