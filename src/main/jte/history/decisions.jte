@import org.billwright.output.Formats
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@param PageRequest request
@param HistoryPages.Decisions page
@template.ui.page(request = request, title = "History", section = Section.HISTORY, content = @`
    @template.history.tabs(request)
    <section class="card">
        @if(page.found().isEmpty())
            @template.ui.empty(title = "No decisions yet", content = @`<p>Whenever someone decides a hold, overrides a verdict or voids a file, it is listed here with their reason.</p>`)
        @else
            <p class="tally">${Formats.count(page.pager().total(), "decision")}${page.ofOneFile() ? " on " + page.found().get(0).file() : ""}, the latest first</p>
            @template.results.decisions(decisions = page.found())
            @template.ui.pager(page.pager(), "decisions")
        @endif
    </section>
`)
