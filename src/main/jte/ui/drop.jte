@param String label
@param String hint
@param String accept = null
@param boolean multiple = false
@param boolean required = true
@param boolean sendAtOnce = false
<label class="drop">
    <input type="file" name="file" accept="${accept}" multiple="${multiple}" required="${required}" data-send-at-once="${sendAtOnce ? "yes" : null}">
    @template.ui.icon(Icon.UPLOAD)
    <strong>${label}</strong>
    <span class="hint">${hint}</span>
    <span class="chosen" aria-live="polite"></span>
</label>
