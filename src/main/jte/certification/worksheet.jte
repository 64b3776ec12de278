@import java.util.List
@import org.billwright.certification.grading.Attestation
@import org.billwright.certification.grading.FrameGrade
@import org.billwright.certification.grading.ScenarioGrade
@import org.billwright.certification.grading.Status
@import org.billwright.output.Formats
@import org.billwright.output.RehearsalMark
@import org.billwright.output.ReportFormat
@import org.billwright.web.console.ui.Breadcrumb
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param WorksheetView page
!{CertificationView view = page.view(); ScenarioGrade grade = page.grade(); boolean mayChange = view.mayChange(request) && grade.scenario().applies();}
@template.ui.page(request = request, title = grade.id() + ": " + grade.scenario().title(), section = Section.CERTIFICATION,
    crumbs = List.of(Section.CERTIFICATION.crumb(), new Breadcrumb(view.title(), view.address())),
    status = @`@if(grade.scenario().applies())@template.certification.status(grade.status())@else @template.ui.badge(Tone.OFF, "Excluded")@endif`,
    lead = @`@if(grade.account() != null)Account ${grade.account()}, ${grade.pinned() ? "as chosen" : "the best match"}. @endif${grade.scenario().reason()}`,
    actions = @`
        @if(mayChange)
            <button data-opens="add-record">Record a manual step</button>
            <button data-opens="add-waiver">Waive</button>
            <button data-opens="add-failure">Fail</button>
            @if(grade.scenario().hasEdi())
                <button data-opens="account">Choose the account</button>
            @endif
        @endif
        @template.ui.download(view.report(ReportFormat.PDF).with("scenario", grade.id()), "PDF")
    `, content = @`
    @if(grade.rehearsal())
        @template.ui.notice(tone = Tone.WARN, content = @`<p><strong>Rehearsal.</strong> ${RehearsalMark.WORDS}</p>`)
    @endif
    @if(grade.next() != null)
        @template.ui.notice(tone = grade.status() == Status.FAILED ? Tone.BAD : Tone.INFO, content = @`<p><strong>${Formats.title(grade.next().party())}'s turn.</strong> ${grade.next().action()}</p>`)
    @endif
    @if(!grade.remarks().isEmpty())
        @template.ui.notice(tone = grade.status() == Status.FAILED ? Tone.BAD : Tone.INFO, content = @`@for(String remark : grade.remarks())<p>${remark}</p>@endfor`)
    @endif
    @if(!grade.frames().isEmpty())
        <section class="card">
            <div class="scroll">
                <table class="worksheet">
                    <thead><tr><th scope="col">Frame</th><th scope="col">Status</th><th scope="col">Expected</th><th scope="col">Found</th></tr></thead>
                    <tbody>
                    @for(FrameGrade frame : grade.frames())
                        @template.certification.frame(view, frame)
                    @endfor
                    </tbody>
                </table>
            </div>
        </section>
    @endif
    @template.certification.planNote(grade.scenario())
    @if(!page.entries().isEmpty())
        <section class="card">
            <header><h2>What people have recorded</h2></header>
            @template.certification.entries(request, view, page.entries())
        </section>
    @endif
    @if(mayChange)
        @template.certification.attest(request, page, Attestation.Type.RECORD)
        @template.certification.attest(request, page, Attestation.Type.WAIVER)
        @template.certification.attest(request, page, Attestation.Type.FAILURE)
        @template.ui.dialog(id = "account", title = "Choose the account for " + grade.id(), content = @`
            @template.ui.form(action = page.address().then("account"), content = @`
                <label class="field">Account <span class="hint">The scenario is then graded on this one alone. Keep its leading zeros.</span><input name="account" value="${grade.account()}" required></label>
                @template.certification.authorField(request, "Grade it")
            `)
        `)
    @endif
`)
