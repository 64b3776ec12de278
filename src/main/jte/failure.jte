@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param SitePages.Failure page
@template.ui.notice(tone = Tone.BAD, content = @`
    <p class="lines">${page.detail()}</p>
`)
