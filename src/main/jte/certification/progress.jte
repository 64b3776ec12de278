@import org.billwright.web.console.ui.Tone
@param boolean complete
@template.ui.badge(complete ? Tone.GOOD : Tone.PARTIAL, complete ? "Complete" : "In progress")
