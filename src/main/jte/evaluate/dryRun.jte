@import org.billwright.web.auth.Permission
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param RecentRuns.DryRunLink dryRun
@template.ui.notice(tone = Tone.INFO, content = @`
    @template.ui.form(action = dryRun.link().then("record"), followed = true, content = @`
        <div class="spread">
            <p><strong>This is a trial.</strong> Nothing has been recorded, and these pages are kept for a few hours at most.</p>
            @if(request.caller().may(Permission.SUBMIT))
                <button class="small">${dryRun.files() == 1 ? "Record this file" : "Record all " + dryRun.files() + " files"}</button>
            @endif
        </div>
    `)
`)
