@import org.billwright.ledger.LedgerPartition
@import org.billwright.web.console.ui.ConsoleUrls
@import org.billwright.web.console.ui.Icon
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@param PageRequest request
@param AccountPages.Unknown page
@template.ui.page(request = request, title = "Account " + page.number(), section = Section.ACCOUNTS, crumbs = java.util.List.of(Section.ACCOUNTS.crumb()), lead = @`${page.utility().name()}`, content = @`
    <div class="card">
        @template.ui.empty(title = "Nothing is recorded for this account", icon = Icon.SEARCH, content = @`
            <p>An account has a timeline once a file that names it is recorded, or a roster that lists it is imported. Files that were only tried, or were voided, do not count.</p>
            @for(LedgerPartition partition : page.elsewhere())
                <a href="${ConsoleUrls.account(partition.utility(), page.number(), partition.test()).url()}">The same number at ${partition.utility()}, in ${partition.test() ? "test" : "production"} traffic</a>
            @endfor
            <a class="button" href="/accounts">Find an account</a>
        `)
    </div>
`)
