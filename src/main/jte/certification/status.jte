@import org.billwright.certification.grading.Status
@import org.billwright.output.Formats
@param Status status
@template.ui.badge(StatusTones.of(status), Formats.title(status))
