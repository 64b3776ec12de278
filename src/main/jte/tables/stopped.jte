@import org.billwright.web.console.ui.*
@param Visit visit
@param String page
@template.ui.notice(tone = Tone.BAD, content = @`<p>${page}</p>`)
