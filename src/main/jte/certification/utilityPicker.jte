@import org.billwright.tables.UtilityProfile
@import org.billwright.web.console.ui.ConsoleUrl
@param ScenarioOptionsForm options
@param ConsoleUrl page
<%-- Another utility has other cells, so its whole workspace is fetched, form and all. --%>
<div class="card">
    @template.ui.filters(action = page, id = "picker", results = "workspace", content = @`
        <label class="field picker">Utility
            <select name="utility">
                @for(UtilityProfile utility : options.utilities())
                    <option value="${utility.id()}" selected="${options.is(utility)}">${utility.name()}</option>
                @endfor
            </select>
        </label>
    `)
</div>
