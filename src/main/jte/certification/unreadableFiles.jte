@import org.billwright.certification.journal.AddedFiles
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.Tone
@param AddedFiles added
@template.ui.notice(tone = Tone.WARN, content = @`
    <p><strong>${Formats.count(added.unreadable().size(), "file")} could not be read.</strong> ${FrameGrid.taken(added)}</p>
    <ul>@for(String message : added.unreadable())<li>${message}</li>@endfor</ul>
`)
