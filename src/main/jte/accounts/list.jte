@import org.billwright.accounts.statement.Statement
@import org.billwright.output.Formats
@import org.billwright.web.auth.Permission
@import org.billwright.web.console.ui.ConsoleUrls
@import org.billwright.web.console.ui.Icon
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@param PageRequest request
@param AccountPages.Listing page
!{var query = page.query();}
@template.ui.page(request = request, title = "Accounts", section = Section.ACCOUNTS, lead = @`Every account that a recorded file or a roster has named.`, actions = @`
    @if(request.caller().may(Permission.SUBMIT))
        <a class="button" href="/roster">@template.ui.icon(Icon.UPLOAD)Import a roster</a>
    @endif
`, content = @`
    <section class="card">
        @template.ui.filters(action = Section.ACCOUNTS.link(), content = @`
            <label class="field">Number starts with <input type="search" name="startingWith" value="${query.text("startingWith")}"></label>
            @template.ui.utilities(utilities = page.utilities(), chosen = query.text("utility"))
            @template.ui.traffic(test = query.yesNo("test"), both = true)
        `)
        <div id="results">
            @if(page.found().isEmpty())
                @if(page.filtered())
                    @template.history.empty(true, "/accounts", "Give the number with its leading zeros, and with no hyphens or blanks.")
                @else
                    @template.ui.empty(title = "The ledger has no accounts yet", content = @`<p>It learns of them from recorded files, or all at once from a roster.</p><a class="button" href="/">Evaluate files</a>`)
                @endif
            @else
                <p class="tally" role="status">${page.pager().total() == AccountPages.MAX_LISTED ? "The first " : ""}${Formats.count(page.pager().total(), "account")}, by number</p>
                <div class="scroll">
                    <table>
                        <thead><tr><th>Account</th><th>Utility</th><th class="roomy">Latest supplier</th><th>Service</th><th>Last activity</th><th class="number">Balance</th></tr></thead>
                        <tbody>
                        @for(AccountPages.Listed row : page.found())
                            !{var account = row.account();}
                            !{Statement.Section section = row.statement() == null ? null : AccountPage.latest(row.statement());}
                            <tr>
                                <td class="id"><a href="${ConsoleUrls.account(account.utility(), account.account(), account.test()).url()}">${account.account()}</a>@if(account.test()) <span class="tag">test</span>@endif</td>
                                <td>${row.utilityName()}</td>
                                @if(section == null)
                                    <td class="muted" colspan="4">This utility is no longer in the tables.</td>
                                @else
                                    <td class="id roomy">${section.supplier()}</td>
                                    <td>
                                        @if(section.service().isEmpty())
                                            <span class="muted">No enrollment seen</span>
                                        @else
                                            !{var latest = section.service().get(section.service().size() - 1);}
                                            ${AccountPage.terms(latest)}<span class="hint">${AccountPage.span(latest)}${section.service().size() > 1 ? ", and " + (section.service().size() - 1) + " more" : ""}</span>
                                        @endif
                                    </td>
                                    <td class="nowrap">@if(section.lines().isEmpty())<span class="muted">None</span>@else${Formats.date(section.lines().get(section.lines().size() - 1).date())}@endif</td>
                                    <td class="number">
                                        ${Formats.money(section.balance())}
                                        @if(row.statement().suppliers().size() > 1)<span class="hint">With the latest of ${row.statement().suppliers().size()} suppliers</span>@endif
                                    </td>
                                @endif
                            </tr>
                        @endfor
                        </tbody>
                    </table>
                </div>
                @template.ui.pager(page.pager(), "accounts")
            @endif
        </div>
    </section>
`)
