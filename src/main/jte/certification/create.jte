@import java.util.List
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@param PageRequest request
@param ScenarioOptionsForm page
@template.ui.page(request = request, title = "Start a certification", section = Section.CERTIFICATION, crumbs = List.of(Section.CERTIFICATION.crumb()), content = @`
    <div class="stack narrow">
        @template.certification.utilityPicker(page, Section.CERTIFICATION.link().then("new"))
        <div id="workspace" class="card">
            <div class="body">
                @template.ui.form(action = Section.CERTIFICATION.link(), content = @`
                    <h2>The supplier</h2>
                    <div class="fields">
                        <label class="field">DUNS number <span class="hint">As in N1*SJ, with or without its suffix.</span><input name="supplier" required></label>
                        <label class="field">Name <span class="hint">Optional. Its files give one too.</span><input name="supplierName"></label>
                    </div>
                    @template.certification.options(page)
                    <label class="choice"><input type="checkbox" name="endToEnd" value="true"><span>End to end<span class="hint">The supplier is new, so it may not skip the lead-in frames even where the plan allows that.</span></span></label>
                    @template.certification.simulatedDates()
                    <details open="${!page.selection().changes().isEmpty()}">
                        <summary>The utility's practices, for this certification</summary>
                        <div class="fields practices">@template.certification.practices(page.practices())</div>
                    </details>
                    @template.certification.authorField(request, "Start", false)
                `)
            </div>
        </div>
    </div>
`)
