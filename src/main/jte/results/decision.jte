@import gg.jte.Content
@import org.billwright.web.console.ui.ConsoleUrl
@import org.billwright.web.console.ui.PageRequest
@param PageRequest request
@param String id
@param String title
@param ConsoleUrl action
@param String verb
@param boolean destructive = false
@param Content effect
@param Content fields = null
@template.ui.dialog(id = id, title = title, content = @`
    @template.ui.form(action = action, content = @`
        <input type="hidden" name="line">
        <output name="subject" class="strong"></output>
        <p class="muted">${effect}</p>
        <label class="field">Reason
            <input name="reason" required maxlength="2000" autocomplete="off" autofocus>
            <span class="hint">Kept in the record, with your name and the time.</span>
        </label>
        @if(!request.caller().signedIn())
            <label class="field">Your name <input name="author" maxlength="100" autocomplete="name"></label>
        @endif
        ${fields}
        <div class="actions end">
            <button type="button" data-closes>Cancel</button>
            <button class="${destructive ? "danger" : "primary"}">${verb}</button>
        </div>
    `)
`)
