@import org.billwright.web.console.ui.ConsoleUrl
<ul class="items">
    @for(Sample sample : Sample.values())
        !{ConsoleUrl link = ConsoleUrl.to("/samples", sample);}
        <li class="spread">
            <div><strong>${sample.title()}</strong><p class="hint">${sample.description()}</p></div>
            <div class="actions">
                <button class="${sample.ordinal() == 0 ? "primary" : null}" hx-post="${link.with("mode", "try").url()}" hx-swap="none" aria-label="Try ${sample.title()}">Try</button>
                <button hx-post="${link.with("mode", "record").url()}" hx-swap="none" hx-confirm="Add this sample's fictitious accounts to the history? Its files can be voided later." aria-label="Record ${sample.title()}">Record</button>
            </div>
        </li>
    @endfor
</ul>
