@import org.billwright.accounts.corrections.AllowedCorrections
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.x12.validate.X12Dictionary
@param PageRequest request
@param TransactionPage page
!{AllowedCorrections choices = page.allowed();}
@if(choices.release())
    @template.results.decision(request = request, id = "release", title = "Release the hold", action = page.link().then("release"), verb = "Release", effect = @`The transaction is accepted. Any of its lines that were rejected stay so.`)
@endif
@if(choices.accept() || choices.onLines())
    @template.results.decision(request = request, id = "accept", title = "Accept despite the reject", action = page.link().then("accept"), verb = "Accept", effect = @`It is posted to its account, and later files are judged against it. If its reject has gone out, tell the sender not to send it again.`)
@endif
@if(choices.reject())
    @template.results.decision(request = request, id = "reject", title = "Reject and take back the posting", action = page.link().then("reject"), verb = "Reject", destructive = true, effect = @`It no longer counts on its account. Where the sender is due a reply, one is written for you to send.`, fields = @`
        <label class="field">Code for the sender
            <select name="code">
                <option value="">${choices.release() ? "The code of the hold" : "A13 Other reason"}</option>
                @for(var code : X12Dictionary.codes("TED", 2).entrySet())
                    @if(choices.release() || !code.getKey().equals("A13"))<option value="${code.getKey()}">${code.getKey()} ${code.getValue()}</option>@endif
                @endfor
            </select>
        </label>
        <label class="field">Note for the sender
            <input name="note" maxlength="2000" autocomplete="off">
            <span class="hint">If left empty, the sender is told your reason.</span>
        </label>
        <label class="choice"><input type="checkbox" name="resend" value="true" checked><span>Ask for a corrected one</span></label>
    `)
@endif
