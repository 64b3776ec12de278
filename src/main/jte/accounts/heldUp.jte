@import org.billwright.accounts.exceptions.ExceptionTotal
@import org.billwright.web.console.ui.*
@param Visit visit
@param ExceptionPages.Totals page
@if(page.count() == 0)
    <p class="muted">Nothing is open past its time.</p>
@else
    <nav class="tiles wider" aria-label="Kinds of exception">
        @template.ui.tile(label = "All exceptions", value = Show.money(page.amount()), note = Show.number(page.count()) + " open", link = page.list())
        @for(ExceptionTotal total : page.byKind())
            @template.accounts.kindTile(total = total, list = page.list())
        @endfor
    </nav>
@endif
