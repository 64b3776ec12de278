@import org.billwright.certification.grading.Citation
@import org.billwright.certification.grading.Grades
@import org.billwright.certification.grading.Status
@import org.billwright.facts.Role
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param FrameGrid page
!{CertificationView view = page.view(); Grades grades = view.grades(); boolean mayChange = view.mayChange(request);}
@template.certification.layout(request = request, view = view, journal = false, content = @`
    @if(grades.earnsNotice())
        @template.ui.notice(tone = Tone.GOOD, content = @`<p>Every scenario that is owed has passed or is waived. The report now includes a draft of the notice of certification.</p>`)
    @endif
    @if(grades.passedWithRemarks() > 0)
        @template.ui.notice(tone = Tone.INFO, content = @`<p>${Formats.count(grades.passedWithRemarks(), "scenario")} passed with remarks. Read them before you sign.</p>`)
    @endif
    <div class="tiles standing">
        @for(Status status : Status.values())
            @template.ui.tile(label = Formats.title(status), value = Formats.number(grades.count(status)), tone = Tone.of(status), link = page.toggle(status), current = status == page.status())
        @endfor
        @for(Role party : Role.values())
            @template.ui.tile(label = Formats.title(party) + "'s turn", value = Formats.number(page.waitingFor(party)), link = page.toggle(party), current = party == page.turn())
        @endfor
    </div>
    @if(mayChange)
        <div class="added">
            @template.ui.form(action = view.address().then("files"), files = true, content = @`
                @template.ui.drop(label = "Drop the exchanged files here", hint = view.files() == 0 ? "Both parties' files and their 997s, in any order, or a zip. To try it out, drop the rehearsal files." : "Any order, or a zip. A file that is already here counts once.", multiple = true, sendAtOnce = true)
            `)
        </div>
    @endif
    @if(page.refused() != null)
        @template.certification.unreadableFiles(page.refused())
    @endif
    @if(!grades.warnings().isEmpty())
        @template.ui.notice(tone = Tone.WARN, content = @`@for(String warning : grades.warnings())<p>${warning}</p>@endfor`)
    @endif
    @template.certification.questions(questions = grades.list().questions(), howToAnswer = @`@if(mayChange)<button class="small" data-opens="practices">Enter the answers</button>@endif`)
    @template.certification.frames(page, mayChange)
    @if(!grades.unmatched().isEmpty())
        <section class="card">
            <header><h2>Part of no scenario</h2><span class="hint">${Formats.count(grades.unmatched().size(), "transaction")}. If one was meant for a scenario, choose its account on that worksheet to see why it does not fit.</span></header>
            <div class="body">
                <details>
                    <summary>Show @if(grades.unmatched().size() > FrameGrid.MAX_LISTED)the first ${FrameGrid.MAX_LISTED}@else them@endif</summary>
                    <ul>@for(Citation citation : grades.unmatched().stream().limit(FrameGrid.MAX_LISTED).toList())<li>${citation.words()}</li>@endfor</ul>
                </details>
            </div>
        </section>
    @endif
    @if(mayChange)
        @template.ui.dialog(id = "practices", title = "The utility's practices", content = @`
            @template.ui.form(action = view.address().then("terms"), content = @`
                <p class="hint">These hold for this certification alone. The scenarios are graded again at once.</p>
                <div class="fields">@template.certification.practices(page.practices())</div>
                @if(!grades.simulatedDates())
                    @template.certification.simulatedDates()
                @endif
                @template.certification.authorField(request, "Save")
            `)
        `)
    @endif
`)
