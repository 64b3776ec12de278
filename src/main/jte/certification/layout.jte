@import gg.jte.Content
@import java.util.List
@import org.billwright.output.Formats
@import org.billwright.output.RehearsalMark
@import org.billwright.output.ReportFormat
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param CertificationView view
@param boolean journal
@param Content content
@template.ui.page(request = request, title = view.supplier(), section = Section.CERTIFICATION, crumbs = List.of(Section.CERTIFICATION.crumb()),
    status = @`@template.certification.progress(view.grades().complete(), view.grades().rehearsal(), view.certification().closed())`,
    lead = @`With ${view.grades().list().utility().name()}. DUNS ${view.certification().record().supplier()}, ${Formats.count(view.files(), "file")}.<br>${view.grades().list().plan().name()}, phase ${view.grades().list().choices().phase()}${view.grades().simulatedDates() ? ", on simulated dates" : ""}.`,
    actions = @`
        @if(view.mayChange(request))
            <button data-opens="closure">Close the certification</button>
        @endif
        @if(!view.certification().closed() && view.grades().applicable().stream().anyMatch(grade -> grade.scenario().hasEdi()))
            @template.ui.download(view.rehearsal(), "Rehearsal files")
        @endif
        @template.ui.download(view.report(ReportFormat.ZIP), "Zip with evidence")
        @template.ui.download(view.report(ReportFormat.HTML), "HTML")
        @template.ui.download(view.report(ReportFormat.XLSX), "Excel")
        @template.ui.download(view.report(ReportFormat.PDF), "PDF report", true)
    `, content = @`
    <nav class="tabs" aria-label="This certification">
        <a href="${view.address().url()}" aria-current="${journal ? null : "page"}">Progress</a>
        <a href="${view.address().then("journal").url()}" aria-current="${journal ? "page" : null}">Files and journal</a>
    </nav>
    @if(view.grades().rehearsal())
        @template.ui.notice(tone = Tone.WARN, content = @`
            <p><strong>Rehearsal.</strong> ${RehearsalMark.WORDS} @if(view.mayChange(request))<button class="small" data-opens="withdrawals">Withdraw them</button>@endif</p>
        `)
    @endif
    ${content}
    @if(view.mayChange(request))
        @template.certification.withdrawals(request, view, !journal)
        @template.ui.dialog(id = "closure", title = "Close this certification", content = @`
            @template.ui.form(action = view.address().then("closure"), content = @`
                <p>Its grades, its rule set and its report become final, whatever changes later. Nothing can be added or withdrawn, and it cannot be reopened.</p>
                @if(!view.grades().earnsNotice())
                    <p><strong>As it stands, it earns no notice of certification.</strong></p>
                @endif
                @template.certification.authorField(request, "Close for good")
            `)
        `)
    @endif
`)
