@import java.util.List
@param List<ProfileField> practices
@for(ProfileField practice : practices)
    @if(practice.list())
        <fieldset title="${practice.note()}">
            <legend>${practice.title()}</legend>
            <%-- Without this, a list with nothing ticked would not be sent at all. --%>
            <input type="hidden" name="set" value="${practice.pair("")}">
            <div class="choices">
                @for(String value : practice.offered())
                    <label class="choice"><input type="checkbox" name="set" value="${practice.pair(value)}" checked="${practice.chosen().contains(value)}" aria-label="${practice.title()}: ${ProfileField.words(value)}">${ProfileField.words(value)}</label>
                @endfor
            </div>
        </fieldset>
    @else
        <label class="field" title="${practice.note()}">${practice.title()}
            <select name="set">
                <option value="${practice.pair("")}">Not known</option>
                @for(String value : practice.offered())
                    <option value="${practice.pair(value)}" selected="${practice.chosen().contains(value)}">${ProfileField.words(value)}</option>
                @endfor
            </select>
        </label>
    @endif
@endfor
