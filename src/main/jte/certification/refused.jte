@import org.billwright.web.console.ui.*
@param Visit visit
@param CertificationForms.Refused page
@template.ui.notice(tone = Tone.WARN, content = @`
    <p><strong>${Show.count(page.unreadable().size(), "file")} could not be read.</strong> ${page.taken()} <a href="${page.address().url()}">Show the grades as they now stand</a></p>
    <ul>@for(String message : page.unreadable())<li>${message}</li>@endfor</ul>
`)
