@import org.billwright.output.Formats
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param ScenarioPages.Listing page
!{ScenarioSelection selection = page.selection();}
<div id="results" class="stack">
    <div class="heading">
        <div>
            <h2 role="status">
                @if(page.certifiedWith() == null)
                    ${selection.utility().name()}
                @else
                    What is still owed to ${selection.utility().name()} after ${page.certifiedWith().name()}
                @endif
            </h2>
            <p class="lead">${page.list().plan().name()}, phase ${selection.choices().phase()}</p>
        </div>
        <div class="actions">
            @template.ui.download(page.csv(), "CSV")
            @template.ui.download(selection.route("scenarios").with("format", "xlsx"), "Blank worksheets")
            @if(page.list().scenarios().stream().anyMatch(scenario -> scenario.applies() && scenario.hasEdi()))
                @template.ui.download(selection.route("rehearsal"), "Rehearsal files")
            @endif
            @if(request.caller().may(org.billwright.web.auth.Permission.SUBMIT))
                <a class="button primary" href="${selection.at(Section.CERTIFICATION.link().then("new")).url()}">Start a certification</a>
            @endif
        </div>
    </div>
    @if(!selection.changes().isEmpty())
        @template.ui.notice(tone = Tone.INFO, content = @`
            <p>This is a what-if, with ${ProfileField.describe(selection.changes())}.
                <a href="${page.address(selection.unchanged()).url()}">Undo the changes</a>, or keep them in
                <a href="${ScenarioPages.row(selection.utility().row().ref()).url()}">the utility's row</a>.</p>
        `)
    @endif
    <div class="tiles">
        @for(ScenarioGroup group : page.groups())
            @template.ui.tile(label = group.title(), value = Formats.number(group.lines().size()), tone = group.tone(), link = group.lines().isEmpty() ? null : page.address(selection).at(group.id()))
        @endfor
    </div>
    @if(!page.notes().isEmpty())
        @template.ui.notice(tone = Tone.INFO, content = @`@for(String note : page.notes())<p>${note}</p>@endfor`)
    @endif
    @template.certification.questions(questions = page.list().questions(), howToAnswer = @`<span class="hint">Enter each answer under "The utility".</span>`)
    @for(ScenarioGroup group : page.groups())
        @if(!group.lines().isEmpty())
            <section class="card" id="${group.id()}">
                <header><h2>@template.ui.badge(group.tone(), group.title()) ${Formats.count(group.lines().size(), "scenario")}</h2></header>
                <div class="scroll">
                    <table class="answers">
                        <thead><tr><th scope="col">Scenario</th><th scope="col">What it tests</th><th scope="col">Why</th></tr></thead>
                        <tbody>
                        @for(ScenarioGroup.Line line : group.lines())
                            <tr>
                                <th scope="row" class="nowrap"><a href="${selection.at(Section.SCENARIOS.link().then(line.scenario().id())).url()}">${line.scenario().id()}</a></th>
                                <td>${line.scenario().title()}</td>
                                <td>
                                    ${line.reason()}
                                    @if(page.certifiedWith() == null)
                                        <a class="small nowrap" href="${ScenarioPages.row(line.scenario().rule()).url()}" title="${line.scenario().rule().toString()}">Row ${line.scenario().rule().row()}</a>
                                    @endif
                                </td>
                            </tr>
                        @endfor
                        </tbody>
                    </table>
                </div>
            </section>
        @endif
    @endfor
</div>
