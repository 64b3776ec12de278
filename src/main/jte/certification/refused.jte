@import org.billwright.certification.journal.AddedFiles
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.Tone
@param AddedFiles intake
@template.ui.notice(tone = Tone.WARN, content = @`
    <p><strong>${Formats.count(intake.unreadable().size(), "file")} could not be read.</strong> ${FrameGrid.taken(intake)}</p>
    <ul>@for(String message : intake.unreadable())<li>${message}</li>@endfor</ul>
`)
