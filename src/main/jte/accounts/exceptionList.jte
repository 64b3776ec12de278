@import org.billwright.accounts.exceptions.ExceptionTotal
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.Icon
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param ExceptionPages.Listing page
!{var found = page.found();}
!{var totals = found.totals();}
<div id="results" class="stack">
    @if(totals.count() > 0)
        <nav class="tiles wider" aria-label="Kinds of exception">
            @template.ui.tile(label = "All exceptions", value = Formats.money(totals.amount()), note = Formats.number(totals.count()) + " open", link = totals.list(), current = page.asked().kinds().isEmpty())
            @for(ExceptionTotal total : totals.byKind())
                !{boolean unpriced = total.withoutAmount() == total.count();}
                !{String open = Formats.number(total.count()) + " open";}
                @template.ui.tile(label = total.exception().title(), value = unpriced ? open : Formats.money(total.amount()), note = (total.estimate().signum() != 0 ? "About " + Formats.money(total.estimate()) + " to bill" : unpriced ? "No amount" : open) + " · oldest " + Formats.count(total.oldest(), "day"), link = totals.list().with("exception", total.exception()), current = page.asksOnlyFor(total.exception()))
            @endfor
        </nav>
    @endif
    <section class="card">
        @if(found.rows().isEmpty())
            @template.ui.empty(title = "Nothing is open past its time", icon = Icon.CHECK, content = @`<p>As of ${Formats.time(totals.asOf())}, no recorded file has an exception that meets these conditions. The <a href="/tables/exceptions">exceptions table</a> says how long each may wait.</p>`)
        @else
            <header>
                <h2 role="status">${Formats.count(found.pager().total(), "exception")} <span class="hint">as of ${Formats.time(totals.asOf())}</span></h2>
                @template.ui.download(link = request.here().with("page", null).on("/exceptions/download"), label = "Download CSV")
            </header>
            @template.accounts.exceptionTable(rows = found.rows(), test = page.asked().scope().test(), ruleSet = totals.ruleSet())
            @template.ui.pager(found.pager(), "exceptions")
        @endif
    </section>
    @if(!totals.notes().isEmpty())
        @template.ui.notice(tone = Tone.INFO, content = @`
            <strong>Not looked for</strong>
            @for(String note : totals.notes())<p>${note}</p>@endfor
        `)
    @endif
</div>
