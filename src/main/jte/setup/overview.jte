@import org.billwright.web.console.ui.PageRequest
@param PageRequest request
@param SetupGuide page
@template.ui.page(request = request, title = "Set-up", lead = @`What Billwright needs to know to judge your own files and answer them.`, content = @`
    @template.setup.steps(request, page)
`)
