@import org.billwright.web.console.ui.PageRequest
@param PageRequest visit
@param SitePages.Failure page
@template.ui.page(visit = visit, title = page.title(), content = @`
    <div class="card narrow">
        <div class="body">
            @template.failure(visit = visit, page = page)
            <p><a class="button" href="/">Go to the first page</a></p>
        </div>
    </div>
`)
