@param Boolean test
@param boolean both = false
@param boolean narrow = false
<label class="${narrow ? "field short" : "field"}">Traffic
    <select name="test">
        @if(both)<option value="">Both</option>@endif
        <option value="false" selected="${Boolean.FALSE.equals(test)}">Production</option>
        <option value="true" selected="${Boolean.TRUE.equals(test)}">Test</option>
    </select>
</label>
