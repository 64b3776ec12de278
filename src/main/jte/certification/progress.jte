@import org.billwright.web.console.ui.Tone
@param boolean complete
@param boolean rehearsal
@param boolean closed
@if(rehearsal)
    @template.ui.badge(Tone.WARN, "Rehearsal")
@elseif(complete || !closed)
    @template.ui.badge(complete ? Tone.GOOD : Tone.PARTIAL, complete ? "Complete" : "In progress")
@endif
@if(closed)
    @template.ui.badge(Tone.OFF, complete ? "Closed" : "Closed, not complete")
@endif
