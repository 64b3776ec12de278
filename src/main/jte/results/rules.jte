@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@param PageRequest request
@param RulePages.Found page
@template.ui.page(request = request, title = TransactionLabels.check(page.name()), section = Section.TABLES, crumbs = java.util.List.of(Section.TABLES.crumb()), lead = @`The rules that look for this fault, as they are in force now.`, content = @`
    @if(page.check() != null)
        <section class="card">
            <div class="body">
                <dl class="facts">
                    @template.ui.fact(label = "Looks at", value = page.check().transactions())
                    @template.ui.fact(label = "Fails when", value = page.check().failsWhen(), wide = true)
                    @template.ui.fact(label = "What comes of it", value = "The acceptance table", link = Section.TABLES.link().then("acceptance"))
                </dl>
            </div>
        </section>
    @endif
    @for(RulePages.Text rule : page.rules())
        <section class="card">
            <header><h2>${rule.file()}</h2></header>
            <div class="body"><pre class="scroll" tabindex="0">${rule.drl()}</pre></div>
        </section>
    @endfor
`)
