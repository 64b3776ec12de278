@import org.billwright.web.access.Need
@import org.billwright.web.console.ui.Tone
@import org.billwright.web.console.ui.Visit
@param Visit visit
@param Trial trial
@template.ui.notice(tone = Tone.INFO, content = @`
    @template.ui.form(action = trial.link().then("record"), followed = true, content = @`
        <div class="spread">
            <p><strong>This is a trial.</strong> Nothing has been recorded, and these pages are kept for a few hours at most.</p>
            @if(visit.caller().may(Need.SUBMIT))
                <button class="small">${trial.files() == 1 ? "Record this file" : "Record all " + trial.files() + " files"}</button>
            @endif
        </div>
    `)
`)
