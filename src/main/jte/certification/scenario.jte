@import org.billwright.web.console.ui.Tone
@import java.util.List
@import org.billwright.certification.scenarios.Frame
@import org.billwright.certification.scenarios.Scenario
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.Breadcrumb
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@param PageRequest request
@param ScenarioPages.Detail page
!{Scenario scenario = page.scenario();}
@template.ui.page(request = request, title = scenario.id() + ": " + scenario.title(), section = Section.SCENARIOS,
    crumbs = List.of(Section.SCENARIOS.crumb(), new Breadcrumb(page.selection().utility().name(), page.selection().at(Section.SCENARIOS.link()))),
    status = @`@template.ui.badge(Tone.of(scenario.applicability()), Formats.title(scenario.applicability()))`,
    lead = @`${scenario.reason()}`,
    actions = @`
        @if(scenario.applies() && scenario.hasEdi())
            @template.ui.download(page.selection().route("rehearsal").with("scenario", scenario.id()), "Rehearsal files")
        @endif
    `, content = @`
    @template.certification.planNote(scenario)
    <section class="card">
        <header><h2>Frames</h2>@if(!scenario.billOptions().isEmpty())<span class="hint">Bill option: ${scenario.billOptions()}</span>@endif</header>
        <div class="scroll">
            <table>
                <thead><tr><th scope="col">Frame</th><th scope="col">Sender</th><th scope="col">Transaction</th><th scope="col">What must happen</th><th scope="col" class="roomy">Row</th></tr></thead>
                <tbody>
                @for(Frame frame : scenario.frames())
                    <tr>
                        <th scope="row">${frame.id()}</th>
                        <td>${Formats.title(frame.row().sender())}</td>
                        <td class="nowrap">${Formats.capital(frame.transaction())}<span class="hint">${Formats.capital(frame.row().part().label())}</span></td>
                        <td class="prose">${frame.instructions()}</td>
                        <td class="roomy nowrap"><a href="${ScenarioPages.row(frame.row().ref()).url()}">${frame.row().ref().toString()}</a></td>
                    </tr>
                @endfor
                </tbody>
            </table>
        </div>
        <footer>
            @if(!scenario.row().source().isEmpty())From ${scenario.row().source()}.@endif
            Whether it applies is decided by <a href="${ScenarioPages.row(scenario.rule()).url()}">${scenario.rule().toString()}</a>.
        </footer>
    </section>
`)
