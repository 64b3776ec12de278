@import org.billwright.accounts.reconciliation.MonthClose
@import org.billwright.output.Formats
@import org.billwright.rules.review.MonthFigure
@import org.billwright.web.auth.Permission
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param ReconcilePages.Months page
!{var scope = page.scope();}
!{var found = page.found();}
@template.ui.page(request = request, title = "Reconcile", section = Section.RECONCILE, lead = @`The month's close between each utility and supplier. Choose a figure to see its items.`, content = @`
    <div class="card">
        @template.ui.filters(action = Section.RECONCILE.link(), whileTyping = false, content = @`
            @template.history.dates("Days", scope.from(), scope.to())
            @template.ui.utilities(utilities = page.utilities(), chosen = scope.utility())
            <label class="field short">Supplier <input type="search" name="supplier" value="${scope.supplier()}" placeholder="DUNS number"></label>
            @template.ui.traffic(test = scope.test(), narrow = true)
        `)
    </div>
    @if(found == null)
        <div id="results" class="card" hx-get="${request.here().with("page", 1).url()}" hx-trigger="load" hx-sync="#filters:replace" hx-select="#results" hx-swap="outerHTML">
            <div class="body"><label class="progress">Adding up the accounts. A large ledger can take a minute or more.<progress></progress></label></div>
        </div>
    @else
        <div id="results" class="stack">
            <section class="card">
                @if(found.items().isEmpty())
                    @template.ui.empty(title = "Nothing to reconcile", content = @`<p>By ${Formats.date(scope.to())} the ledger had no traffic that meets these conditions.</p>`)
                @else
                    <header>
                        <h2 role="status">${Formats.date(scope.from())} to ${Formats.date(scope.to())}</h2>
                        @template.ui.download(link = ReconcilePages.link("/reconcile/download", scope), label = "Download workbook")
                    </header>
                    <div class="scroll">
                        <table>
                            <thead><tr><th>Between</th><th>Month</th>@for(MonthFigure figure : MonthFigure.values())<th class="number">${Formats.title(figure)}</th>@endfor</tr></thead>
                            <tbody>
                            @for(MonthClose close : found.items())
                                <tr>
                                    <td class="id">${close.utility()}<span class="hint nowrap">${close.supplier() == null ? "No supplier named" : "Supplier " + close.supplier()}</span></td>
                                    <td class="nowrap">${close.month().toString()}</td>
                                    @for(MonthFigure figure : MonthFigure.values())
                                        <td class="${figure == MonthFigure.CLOSING ? "number strong" : "number"}">
                                            @if(close.figure(figure).signum() == 0)<span class="muted">${Formats.money(close.figure(figure))}</span>@else<a href="${page.items(close, figure).url()}">${Formats.money(close.figure(figure))}</a>@endif
                                        </td>
                                    @endfor
                                </tr>
                            @endfor
                            </tbody>
                        </table>
                    </div>
                    <p class="body hint">Closing = opening + billed − cancelled − remitted − discount − assigned + adjusted. It is the sum of the accounts' balances at the month's end.</p>
                @endif
            </section>
            @for(String note : found.notes())
                @template.ui.notice(tone = Tone.INFO, content = @`<p>${note}</p>`)
            @endfor
        </div>
    @endif
    @if(request.caller().may(Permission.PUBLISH))
        <section class="card" id="rebuild">
            <header><h2>Rebuild the books</h2></header>
            <div class="body">
                @template.ui.form(action = Section.RECONCILE.link().then("rebuild"), confirm = "Judge every recorded transaction again? It takes longer than loading all the files did.", content = @`
                    <p class="hint">The books are kept up to date with every file, so this is only a check. No verdict changes, and no reply is written.</p>
                    <div><button>Rebuild</button></div>
                `)
            </div>
        </section>
    @endif
`)
