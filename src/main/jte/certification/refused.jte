@import org.billwright.certification.kept.Intake
@import org.billwright.web.console.ui.Show
@import org.billwright.web.console.ui.Tone
@param Intake intake
@template.ui.notice(tone = Tone.WARN, content = @`
    <p><strong>${Show.count(intake.unreadable().size(), "file")} could not be read.</strong> ${Grid.taken(intake)}</p>
    <ul>@for(String message : intake.unreadable())<li>${message}</li>@endfor</ul>
`)
