@import org.billwright.accounts.roster.ImportedRoster
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param ImportedRoster page
@template.ui.notice(tone = !page.notes().isEmpty() ? Tone.WARN : page.recorded() ? Tone.GOOD : Tone.INFO, content = @`
    @if(page.recorded())
        <p><strong>Imported ${Formats.count(page.rows(), "row")} from ${page.file()}.</strong> <a href="${Section.ACCOUNTS.link().with("utility", page.utility()).with("test", page.test()).url()}">See the accounts</a> · <a href="/">Go on to the files</a></p>
    @else
        <p><strong>${page.file()} can be imported.</strong> It has ${Formats.count(page.rows(), "row")}. Nothing has been recorded yet.</p>
    @endif
    @if(!page.notes().isEmpty())
        <ul>
            @for(String note : page.notes())
                <li>${note}</li>
            @endfor
        </ul>
    @endif
`)
