@import org.billwright.facts.Verdict
@param Verdict verdict
@template.ui.badge(Tone.of(verdict), Show.title(verdict))
