@import org.billwright.web.console.ui.PageRequest
@param PageRequest request
@param SitePages.Failure page
@template.ui.page(request = request, title = page.title(), content = @`
    <div class="card narrow">
        <div class="body">
            @template.failure(request = request, page = page)
            <p><a class="button" href="/">Go to the first page</a></p>
        </div>
    </div>
`)
