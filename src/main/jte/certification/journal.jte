@import org.billwright.web.console.ui.PageRequest
@param PageRequest visit
@param CertificationPages.Journal page
@template.certification.dossier(visit = visit, dossier = page.dossier(), journal = true, content = @`
    <section class="card">
        <header><h2>All that was added, the latest first</h2><span class="hint">What is withdrawn stays here, and no longer counts.</span></header>
        @template.certification.entries(visit, page.dossier(), page.entries())
        @template.ui.pager(page.pager(), "entries")
    </section>
`)
