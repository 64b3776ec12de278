@import gg.jte.Content
@import java.util.List
@import org.billwright.output.Formats
@import org.billwright.output.ReportFormat
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@param PageRequest visit
@param CertificationView dossier
@param boolean journal
@param Content content
@template.ui.page(visit = visit, title = dossier.supplier(), section = Section.CERTIFICATION, crumbs = List.of(Section.CERTIFICATION.crumb()),
    status = @`@template.certification.progress(dossier.grades().complete())`,
    lead = @`With ${dossier.grades().list().utility().name()}. DUNS ${dossier.certification().record().supplier()}, ${Formats.count(dossier.files(), "file")}.<br>${dossier.grades().list().plan().name()}, phase ${dossier.grades().list().choices().phase()}.`,
    actions = @`
        @if(dossier.grades().applicable().stream().anyMatch(grade -> grade.scenario().hasEdi()))
            @template.ui.download(dossier.rehearsal(), "Rehearsal files")
        @endif
        @template.ui.download(dossier.report(ReportFormat.HTML), "HTML")
        @template.ui.download(dossier.report(ReportFormat.XLSX), "Excel")
        @template.ui.download(dossier.report(ReportFormat.PDF), "PDF report", true)
    `, content = @`
    <nav class="tabs" aria-label="This certification">
        <a href="${dossier.address().url()}" aria-current="${journal ? null : "page"}">Progress</a>
        <a href="${dossier.address().then("journal").url()}" aria-current="${journal ? "page" : null}">Files and journal</a>
    </nav>
    ${content}
`)
