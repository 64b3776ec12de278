@param GridPage rows
<label class="field">Find rows with
    <input type="search" name="text" value="${rows.search()}">
</label>
@if(rows.hasBasis())
    <label class="choice"><input type="checkbox" name="unconfirmed" value="true" checked="${rows.onlyUnconfirmed()}">Only unconfirmed rows</label>
@endif
