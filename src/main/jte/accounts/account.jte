@import org.billwright.accounts.statement.Statement
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@param PageRequest request
@param AccountPage page
!{Statement statement = page.statement();}
!{Statement.Section section = page.section();}
@template.ui.page(request = request, title = "Account " + statement.account(), section = Section.ACCOUNTS, crumbs = java.util.List.of(Section.ACCOUNTS.crumb()), status = @`
    @if(statement.test())<span class="tag">Test traffic</span>@endif
`, lead = @`
    ${page.utility().name()}@if(statement.numbers().size() > 1) · Also numbered ${String.join(", ", statement.numbers().subList(1, statement.numbers().size()))}@endif
`, actions = @`
    <form class="row" action="${Section.ACCOUNTS.link().then(statement.utility()).url()}">
        <input type="hidden" name="number" value="${statement.account()}">
        @if(statement.test())<input type="hidden" name="test" value="true">@endif
        <label class="row">As of <input type="date" name="asOf" value="${page.asOf()}" min="1970-01-01" max="9999-12-31"></label>
        <button>Show</button>
    </form>
    @template.ui.download(link = page.link().then("download"), label = "Download CSV")
`, content = @`
    @if(page.exceptionCount() > 0)
        <section class="card" id="exceptions">
            <header>
                <h2>${Formats.count(page.exceptionCount(), "exception")}</h2>
                @if(page.exceptionCount() > page.exceptions().size())<a href="${page.allExceptions().url()}">See them all</a>@endif
            </header>
            @template.accounts.exceptionTable(rows = page.exceptions(), test = statement.test(), ruleSet = page.ruleSet(), accounts = false)
        </section>
    @endif
    @if(statement.suppliers().size() > 1)
        <nav class="tabs" aria-label="Suppliers">
            @for(Statement.Section each : statement.suppliers())
                <a href="${page.link(each).url()}" aria-current="${each == section ? "page" : null}">${each.supplier() == null ? "No supplier named" : "Supplier " + each.supplier()} · ${Formats.money(each.balance())}</a>
            @endfor
        </nav>
    @endif
    @if(section == null)
        <div class="card">
            @template.ui.empty(title = "Nothing had happened by then", content = @`<p>Choose a later day, or none.</p>`)
        </div>
    @else
        <div class="columns sidebar">
            <div class="stack">
                @template.ui.tile(label = "Balance", value = Formats.money(section.balance()), note = "The supplier's charges, less what has been remitted or handed back.")
                <section class="card" id="service">
                    <header><h2>Service</h2>@if(section.supplier() != null)<span class="hint">Supplier ${section.supplier()}</span>@endif</header>
                    <ul class="items">
                        @for(Statement.Stretch period : section.service())
                            <li>${AccountPage.terms(period)}<p class="hint">${AccountPage.span(period)}${period.fromRoster() ? " · from a roster" : ""}</p></li>
                        @else
                            <li class="muted">No enrollment has been seen, and no roster lists it.</li>
                        @endfor
                    </ul>
                </section>
            </div>
            @template.accounts.timeline(page)
        </div>
    @endif
`)
