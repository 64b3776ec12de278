@import org.billwright.web.console.ui.PageRequest
@param PageRequest visit
@param SetupGuide page
@template.ui.page(visit = visit, title = "Set-up", lead = @`What Billwright needs to know to judge your own files and answer them.`, content = @`
    @template.setup.steps(visit, page)
`)
