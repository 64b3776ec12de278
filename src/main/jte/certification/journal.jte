@import org.billwright.web.console.ui.PageRequest
@param PageRequest request
@param CertificationPages.Journal page
@template.certification.layout(request = request, view = page.view(), journal = true, content = @`
    <section class="card">
        <header><h2>All that was added, the latest first</h2><span class="hint">What is withdrawn stays here, and no longer counts.</span>@if(page.view().mayChange(request))<button class="small" data-opens="withdrawals">Withdraw many</button>@endif</header>
        @template.certification.entries(request, page.view(), page.entries())
        @template.ui.pager(page.pager(), "entries")
    </section>
`)
