@param Tone tone
@param String word
<span class="badge ${tone.label()}">@template.ui.icon(tone.icon())${word}</span>
