@import org.billwright.certification.scenarios.Scenario
@import org.billwright.web.console.ui.Tone
@param Scenario scenario
@if(!scenario.row().reading().isEmpty())
    @template.ui.notice(tone = Tone.INFO, content = @`<p><strong>How the plan is read.</strong> ${scenario.row().reading()}</p>`)
@endif
