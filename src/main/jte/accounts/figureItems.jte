@import org.billwright.ledger.accounts.FigureItem
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.ConsoleUrls
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@param PageRequest request
@param ReconcilePages.Items page
!{var scope = page.scope();}
@template.ui.page(request = request, title = Formats.title(page.figure()) + ": " + Formats.money(page.sum()), section = Section.RECONCILE, crumbs = java.util.List.of(Section.RECONCILE.crumb()), lead = @`
    ${Formats.date(scope.from())} to ${Formats.date(scope.to())}${scope.utility() == null ? "" : " · " + scope.utility()}${scope.supplier() == null ? "" : " · Supplier " + scope.supplier()}
`, actions = @`
    @template.ui.download(link = ReconcilePages.link("/reconcile/download", scope), label = "Download workbook")
`, content = @`
    <section class="card" id="items">
        @if(page.rows().isEmpty())
            @template.ui.empty(title = "This figure has no items", content = @`<p>Nothing counts toward it in these days.</p>`)
        @else
            <div class="scroll">
                <table>
                    <thead><tr><th>Account</th><th>Sent</th><th>What</th><th class="number">Amount</th></tr></thead>
                    <tbody>
                    @for(FigureItem item : page.rows())
                        <tr>
                            <td class="id">@if(item.account() == null)Master account@else<a href="${ConsoleUrls.account(item.utility(), item.account(), scope.test()).with("supplier", item.supplier()).with("asOf", scope.to()).url()}">${item.account()}</a>@endif</td>
                            <td class="nowrap">${Formats.date(item.date())}</td>
                            <td class="prose wide">
                                ${item.description()}
                                @if(item.source() != null)<span class="hint"><a href="${ConsoleUrls.source(item.source()).url()}">${item.reference() == null ? "The transaction" : item.reference()}</a> in ${item.source().file()}</span>@endif
                            </td>
                            <td class="number">${Formats.money(item.amount())}</td>
                        </tr>
                    @endfor
                    </tbody>
                </table>
            </div>
            @template.ui.pager(page.pager(), "items")
        @endif
    </section>
`)
