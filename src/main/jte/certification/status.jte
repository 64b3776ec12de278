@import org.billwright.web.console.ui.Tone
@import org.billwright.certification.grading.Status
@import org.billwright.output.Formats
@param Status status
@template.ui.badge(Tone.of(status), Formats.title(status))
