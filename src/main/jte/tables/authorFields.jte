@import org.billwright.web.console.ui.PageRequest
@param PageRequest request
<label class="field">Reason
    <input name="comment" required maxlength="2000">
    <span class="hint">Kept with the version, for whoever asks later why.</span>
</label>
@if(!request.caller().signedIn())
    <label class="field">Your name
        <input name="author" maxlength="100" autocomplete="name">
    </label>
@endif
