@import org.billwright.web.console.ui.Tone
@import org.billwright.web.console.ui.Visit
@param Visit visit
@param ErrorPages.Failure page
@template.ui.notice(tone = Tone.BAD, content = @`
    <p class="lines">${page.detail()}</p>
`)
