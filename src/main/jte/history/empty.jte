@import org.billwright.web.console.ui.Icon
@param boolean filtered
@param String all
@param String hint
@if(filtered)
    @template.ui.empty(title = "Nothing matches", icon = Icon.SEARCH, content = @`<p>${hint}</p><a class="button" href="${all}">Clear the search</a>`)
@else
    @template.ui.empty(title = "Nothing has been recorded yet", content = @`<p>Files appear here once they are recorded. Trying a file leaves no trace.</p><a class="button" href="/">Evaluate files</a>`)
@endif
