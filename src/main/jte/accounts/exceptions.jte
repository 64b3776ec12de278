@import org.billwright.ledger.accounts.ExceptionStore.Order
@import org.billwright.tables.exceptions.ExceptionKind
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@param PageRequest request
@param ExceptionPages.Listing page
!{var query = page.query();}
@template.ui.page(request = request, title = "Exceptions", section = Section.EXCEPTIONS, lead = @`What is still open past its time: usage not billed, invoices not paid, rejects not corrected.`, content = @`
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
    @if(page.found() == null)
        <div id="results" class="card" hx-get="${request.here().with("page", 1).url()}" hx-trigger="load" hx-sync="#filters:replace" hx-select="#results" hx-swap="outerHTML">
            <div class="body"><label class="progress">Looking through the ledger. After a change, a large one can take a minute or more.<progress></progress></label></div>
        </div>
    @else
        @template.accounts.exceptionList(request, page)
    @endif
`)
