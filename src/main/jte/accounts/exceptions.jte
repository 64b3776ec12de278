@import org.billwright.accounts.exceptions.ExceptionTotal
@import org.billwright.ledger.ExceptionSheet.Order
@import org.billwright.tables.exceptions.ExceptionKind
@import org.billwright.web.console.ui.*
@param Visit visit
@param ExceptionPages.Listing page
!{var query = page.query();}
!{var totals = page.totals();}
@template.ui.page(visit = visit, title = "Exceptions", section = Section.EXCEPTIONS, lead = @`What is still open past its time: usage not billed, invoices not paid, rejects not corrected.`, content = @`
    <div class="card">
        @template.ui.filters(action = Section.EXCEPTIONS.link(), whileTyping = false, content = @`
            @template.ui.utilities(utilities = page.utilities(), chosen = query.text("utility"))
            <label class="field">Kind
                <select name="exception">
                    <option value="">All</option>
                    @for(ExceptionKind kind : ExceptionKind.values())
                        <option value="${kind.label()}" selected="${page.asksOnlyFor(kind)}">${kind.title()}</option>
                    @endfor
                </select>
            </label>
            <label class="field short">Supplier <input type="search" name="supplier" value="${query.text("supplier")}" placeholder="DUNS number"></label>
            <label class="field short">Account <input type="search" name="account" value="${query.text("account")}" placeholder="In full"></label>
            @template.ui.traffic(test = page.asked().scope().test(), narrow = true)
            <label class="field short">As of <input type="date" name="asOf" value="${query.text("asOf")}" min="1970-01-01" max="9999-12-31"></label>
            <label class="field short">Order
                <select name="sort">
                    <option value="">Oldest first</option>
                    <option value="${Order.AMOUNT.label()}" selected="${page.asked().order() == Order.AMOUNT}">Largest first</option>
                    <option value="${Order.ACCOUNT.label()}" selected="${page.asked().order() == Order.ACCOUNT}">By account</option>
                </select>
            </label>
        `)
    </div>
    <div id="results" class="stack">
        @if(totals.count() > 0)
            <nav class="tiles wider" aria-label="Kinds of exception">
                @template.ui.tile(label = "All exceptions", value = Show.money(totals.amount()), note = Show.number(totals.count()) + " open", link = totals.list(), current = page.asked().kinds().isEmpty())
                @for(ExceptionTotal total : totals.byKind())
                    !{boolean unpriced = total.withoutAmount() == total.count();}
                    !{String open = Show.number(total.count()) + " open";}
                    @template.ui.tile(label = total.exception().title(), value = unpriced ? open : Show.money(total.amount()), note = (unpriced ? "No amount known" : open) + " · oldest " + Show.count(total.oldest(), "day"), link = totals.list().with("exception", total.exception()), current = page.asksOnlyFor(total.exception()))
                @endfor
            </nav>
        @endif
        <section class="card">
            @if(page.rows().isEmpty())
                @template.ui.empty(title = "Nothing is open past its time", icon = Icon.CHECK, content = @`<p>As of ${Show.time(totals.asOf())}, no recorded file has an exception that meets these conditions. The <a href="/tables/exceptions">exceptions table</a> says how long each may wait.</p>`)
            @else
                <header>
                    <h2 role="status">${Show.count(page.pager().total(), "exception")} <span class="hint">as of ${Show.time(totals.asOf())}</span></h2>
                    @template.ui.download(link = visit.here().with("page", null).on("/exceptions/download"), label = "Download CSV")
                </header>
                @template.accounts.exceptionTable(rows = page.rows(), test = page.asked().scope().test(), ruleSet = totals.ruleSet())
                @template.ui.pager(page.pager(), "exceptions")
            @endif
        </section>
        @if(!totals.notes().isEmpty())
            @template.ui.notice(tone = Tone.INFO, content = @`
                <strong>Not looked for</strong>
                @for(String note : totals.notes())<p>${note}</p>@endfor
            `)
        @endif
    </div>
`)
