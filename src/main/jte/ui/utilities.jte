@import java.util.List
@import org.billwright.tables.UtilityProfile
@param List<UtilityProfile> utilities
@param String chosen = null
@param String none = "All"
@param boolean required = false
<label class="field">Utility
    <select name="utility" required="${required}">
        <option value="">${none}</option>
        @for(UtilityProfile utility : utilities)
            <option value="${utility.id()}" selected="${utility.id().equals(chosen)}">${utility.name()}</option>
        @endfor
    </select>
</label>
