@import gg.jte.Content
@param Tone tone
@param Content content
<div class="notice ${tone.label()}" role="status">@template.ui.icon(tone.icon())<div>${content}</div></div>
