@import org.billwright.facts.Verdict
@import org.billwright.output.Formats
@param Verdict verdict
@template.ui.badge(Tone.of(verdict), Formats.title(verdict))
