@param String label
@param String value
@param Tone tone = null
@param String note = null
@param ConsoleUrl link = null
@param boolean current = false
<a class="tile ${tone == null ? "" : tone.label()}${value.equals("0") ? " none" : ""}" href="${link == null ? null : link.url()}" aria-current="${current ? "true" : null}">
    <span class="label">@if(tone != null)@template.ui.icon(tone.icon())@endif${label}</span>
    <span class="value">${value}</span>
    @if(note != null)
        <span class="note">${note}</span>
    @endif
</a>
