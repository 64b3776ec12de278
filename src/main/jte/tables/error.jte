@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param String page
@template.ui.notice(tone = Tone.BAD, content = @`<p>${page}</p>`)
