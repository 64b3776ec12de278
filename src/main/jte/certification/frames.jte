@import org.billwright.web.console.ui.Tone
@import java.util.List
@import org.billwright.certification.grading.FrameGrade
@import org.billwright.certification.grading.ScenarioGrade
@import org.billwright.certification.grading.Status
@import org.billwright.certification.scenarios.Applicability
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.Icon
@import org.billwright.web.console.ui.Section
@param FrameGrid page
@param boolean mayChange
!{CertificationView view = page.view(); List<ScenarioGrade> rows = page.rows(); List<String> columns = page.columns();}
<section class="card">
    <header>
        <h2>${Formats.count(rows.size(), "scenario")}@if(page.status() != null || page.turn() != null) <a class="small" href="${view.address().url()}">Show all</a>@endif</h2>
        <div class="actions small">
            <a href="${view.selection().at(Section.SCENARIOS.link()).url()}">Why these apply</a>
            @if(mayChange)
                <button class="small" data-opens="practices">The utility's practices</button>
            @endif
        </div>
    </header>
    @if(rows.isEmpty())
        @template.ui.empty(title = "No scenario is at this stage", icon = Icon.SEARCH, content = @`<p>Choose another of the counts above.</p>`)
    @else
        <div class="scroll">
            <table class="frames">
                <thead><tr>
                    <th scope="col">Scenario</th><th scope="col">Status</th>
                    @for(String column : columns)<th scope="col" class="frame">${column}</th>@endfor
                    <th scope="col">Whose turn</th>
                </tr></thead>
                <tbody>
                @for(ScenarioGrade grade : rows)
                    <tr>
                        <th scope="row">
                            <a href="${view.worksheet(grade).url()}">${grade.id()}</a>
                            @if(grade.scenario().applicability() != Applicability.REQUIRED)<span class="tag">${grade.scenario().applicability().words()}</span>@endif
                            <span class="hint">${grade.scenario().title()}</span>
                        </th>
                        <td>@template.certification.status(grade.status())<span class="hint">${grade.account()}</span>@if(grade.remarkCount() > 0)<a class="small" href="${view.worksheet(grade).url()}">${Formats.count(grade.remarkCount(), "remark")}</a>@endif</td>
                        @for(String column : columns)
                            <td class="frame">
                                @for(FrameGrade frame : FrameGrid.cell(grade, column))
                                    <%-- The scenario's own link leads to the same page, so the keyboard need not stop at every frame. --%>
                                    <a class="mark ${Tone.of(frame.status()).label()}" tabindex="-1" href="${view.worksheet(grade).at(frame.frame().id()).url()}" title="${FrameGrid.describe(grade, frame)}" aria-label="${FrameGrid.describe(grade, frame)}">@template.ui.icon(Tone.of(frame.status()).icon())<span class="roomy">${FrameGrid.set(frame)}</span></a>
                                @endfor
                            </td>
                        @endfor
                        <td class="turn">
                            @if(grade.next() != null)
                                <strong>${Formats.title(grade.next().party())}</strong><span class="hint roomy">${grade.next().action()}</span>
                            @elseif(grade.status() == Status.FAILED)
                                <span class="hint">${String.join(" ", grade.remarks())}</span>
                            @elseif(grade.completed() != null)
                                <span class="hint">Done ${Formats.date(grade.completed())}</span>
                            @endif
                        </td>
                    </tr>
                @endfor
                </tbody>
            </table>
        </div>
    @endif
</section>
