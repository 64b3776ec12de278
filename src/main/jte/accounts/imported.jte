@import org.billwright.accounts.roster.ImportedRoster
@import org.billwright.web.console.ui.Section
@import org.billwright.web.console.ui.Show
@import org.billwright.web.console.ui.Tone
@import org.billwright.web.console.ui.Visit
@param Visit visit
@param ImportedRoster page
@template.ui.notice(tone = !page.notes().isEmpty() ? Tone.WARN : page.recorded() ? Tone.GOOD : Tone.INFO, content = @`
    @if(page.recorded())
        <p><strong>Imported ${Show.count(page.rows(), "row")} from ${page.file()}.</strong> <a href="${Section.ACCOUNTS.link().with("utility", page.utility()).with("test", page.test()).url()}">See the accounts</a> · <a href="/">Go on to the files</a></p>
    @else
        <p><strong>${page.file()} can be imported.</strong> It has ${Show.count(page.rows(), "row")}. Nothing has been recorded yet.</p>
    @endif
    @if(!page.notes().isEmpty())
        <ul>
            @for(String note : page.notes())
                <li>${note}</li>
            @endfor
        </ul>
    @endif
`)
