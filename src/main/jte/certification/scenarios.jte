@import org.billwright.tables.UtilityProfile
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@param PageRequest request
@param ScenarioPages.Listing page
@template.ui.page(request = request, title = "Scenarios", section = Section.SCENARIOS, lead = @`Which certification tests a supplier owes a utility, and why.`, content = @`
    @template.certification.utilityPicker(page.options(), Section.SCENARIOS.link())
    <div id="workspace" class="columns sidebar scenarios">
        <div class="card options">
            @template.ui.filters(action = Section.SCENARIOS.link(), content = @`
                <h2>The supplier</h2>
                <label class="field">Compare: certified with
                    <select name="certifiedWith">
                        <option value="">No other utility</option>
                        @for(UtilityProfile other : page.options().utilities())
                            <option value="${other.id()}" selected="${other.equals(page.certifiedWith())}">${other.name()}</option>
                        @endfor
                    </select>
                </label>
                @template.certification.options(page.options())
                <div class="part">
                    <h2>The utility</h2>
                    <p class="hint">Change anything to ask what if. Nothing is saved.</p>
                </div>
                @template.certification.practices(page.options().practices())
            `)
        </div>
        @template.certification.answers(request, page)
    </div>
`)
