@import java.util.List
@param List<Practice> practices
@for(Practice practice : practices)
    @if(practice.list())
        <fieldset title="${practice.note()}">
            <legend>${practice.title()}</legend>
            <%-- Without this, a list with nothing ticked would not be sent at all. --%>
            <input type="hidden" name="set" value="${practice.pair("")}">
            <div class="choices">
                @for(String value : practice.offered())
                    <label class="choice"><input type="checkbox" name="set" value="${practice.pair(value)}" checked="${practice.chosen().contains(value)}" aria-label="${practice.title()}: ${Practice.words(value)}">${Practice.words(value)}</label>
                @endfor
            </div>
        </fieldset>
    @else
        <label class="field" title="${practice.note()}">${practice.title()}
            <select name="set">
                <option value="${practice.pair("")}">Not known</option>
                @for(String value : practice.offered())
                    <option value="${practice.pair(value)}" selected="${practice.chosen().contains(value)}">${Practice.words(value)}</option>
                @endfor
            </select>
        </label>
    @endif
@endfor
