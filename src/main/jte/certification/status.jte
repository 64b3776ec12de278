@import org.billwright.certification.grading.Status
@import org.billwright.web.console.ui.Show
@param Status status
@template.ui.badge(Tones.of(status), Show.title(status))
