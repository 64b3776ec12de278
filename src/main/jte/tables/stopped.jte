@import org.billwright.web.console.ui.Tone
@import org.billwright.web.console.ui.Visit
@param Visit visit
@param String page
@template.ui.notice(tone = Tone.BAD, content = @`<p>${page}</p>`)
