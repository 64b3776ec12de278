@import org.billwright.output.Formats
@import org.billwright.web.console.ui.ConsoleUrl
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@param PageRequest request
@param HistoryPages.FileList page
!{var query = page.query();}
@template.ui.page(request = request, title = "History", section = Section.HISTORY, content = @`
    @template.history.tabs(request)
    <section class="card">
        @template.ui.filters(action = ConsoleUrl.to("/history/files"), content = @`
            <label class="field">File name <input type="search" name="file" value="${query.text("file")}" placeholder="Any part of it"></label>
            @template.ui.utilities(utilities = page.utilities(), chosen = query.text("utility"))
            @template.history.verdicts("With a verdict", query)
            @template.history.dates(label = "Recorded", from = query.date("from"), to = query.date("to"))
        `)
        <div id="results">
            @if(page.found().isEmpty())
                @template.history.empty(page.filtered(), "/history/files", "No recorded file meets all of these conditions.")
            @else
                <p class="tally" role="status">${Formats.count(page.pager().total(), "file")}, the last recorded first</p>
                @template.history.fileTable(files = page.found(), brief = false)
                @template.ui.pager(page.pager(), "files")
            @endif
        </div>
    </section>
`)
