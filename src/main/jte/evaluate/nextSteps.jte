@import org.billwright.app.UncheckedUtilities
@import org.billwright.web.auth.Permission
@import org.billwright.web.console.ui.Icon
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param NextSteps next
!{boolean mayAdd = next.publishes() && request.caller().may(Permission.PUBLISH);}
!{boolean mayJudge = request.caller().may(Permission.SUBMIT);}
@for(UncheckedUtilities.NamedUtility utility : next.utilities().unknown())
    @template.ui.notice(tone = Tone.WARN, content = @`
        <div class="spread">
            <p><strong>${utility.words()} is not recognized yet,</strong> so its transactions are unchecked. @if(!mayAdd)@template.setup.cannotAdd(next.publishes())@endif</p>
            @if(mayAdd)
                <a class="button small primary" href="${next.add(utility).url()}">${mayJudge ? "Add the utility and judge again" : "Add the utility"}</a>
            @endif
        </div>
    `)
@endfor
@if(next.utilities().addedSince())
    @template.ui.notice(tone = Tone.INFO, content = @`
        @template.ui.form(action = next.evaluateAgain(), followed = true, content = @`
            <div class="spread">
                <p><strong>The utility has been added since.</strong> What was left unchecked can now be judged${mayJudge ? "" : ", by someone with the role submit"}.</p>
                @if(mayJudge)<button class="small primary">Judge again</button>@endif
            </div>
        `)
    `)
@endif
@if(next.later() != null)
    @template.ui.notice(tone = Tone.INFO, content = @`<p><strong>This file has been judged again since.</strong> <a href="${next.later().url()}">See its latest result</a></p>`)
@endif
@if(!next.earlierReplies().isEmpty())
    @template.ui.notice(tone = Tone.INFO, content = @`
        <div class="spread">
            <p><strong>Its 997 was written when the file was first recorded.</strong> Send it, unless it has gone out already.</p>
            <div class="actions">
                @for(DueReply due : next.earlierReplies())
                    <a class="button small" href="${due.link().url()}">@template.ui.icon(Icon.DOWNLOAD)997 to ${due.reply().receiver()}</a>
                @endfor
            </div>
        </div>
    `)
@endif
