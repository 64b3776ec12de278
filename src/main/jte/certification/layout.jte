@import gg.jte.Content
@import java.util.List
@import org.billwright.output.Formats
@import org.billwright.output.ReportFormat
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@param PageRequest request
@param CertificationView view
@param boolean journal
@param Content content
@template.ui.page(request = request, title = view.supplier(), section = Section.CERTIFICATION, crumbs = List.of(Section.CERTIFICATION.crumb()),
    status = @`@template.certification.progress(view.grades().complete())`,
    lead = @`With ${view.grades().list().utility().name()}. DUNS ${view.certification().record().supplier()}, ${Formats.count(view.files(), "file")}.<br>${view.grades().list().plan().name()}, phase ${view.grades().list().choices().phase()}.`,
    actions = @`
        @if(view.grades().applicable().stream().anyMatch(grade -> grade.scenario().hasEdi()))
            @template.ui.download(view.rehearsal(), "Rehearsal files")
        @endif
        @template.ui.download(view.report(ReportFormat.HTML), "HTML")
        @template.ui.download(view.report(ReportFormat.XLSX), "Excel")
        @template.ui.download(view.report(ReportFormat.PDF), "PDF report", true)
    `, content = @`
    <nav class="tabs" aria-label="This certification">
        <a href="${view.address().url()}" aria-current="${journal ? null : "page"}">Progress</a>
        <a href="${view.address().then("journal").url()}" aria-current="${journal ? "page" : null}">Files and journal</a>
    </nav>
    ${content}
`)
