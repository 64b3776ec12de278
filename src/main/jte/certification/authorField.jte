@import org.billwright.web.console.ui.PageRequest
@param PageRequest request
@param String button
@param boolean inDialog = true
@if(!request.caller().signedIn())
    <label class="field">Your name <span class="hint">For the journal and the report.</span><input name="author" autocomplete="name"></label>
@endif
<div class="actions end">
    @if(inDialog)
        <button type="button" data-closes>Cancel</button>
    @endif
    <button class="primary">${button}</button>
</div>
