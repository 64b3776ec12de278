@import org.billwright.certification.scenarios.Choices
@import org.billwright.facts.BillOption
@import org.billwright.facts.Commodity
@import org.billwright.facts.Role
@import org.billwright.output.Formats
@param ScenarioOptionsForm options
!{Choices choices = options.selection().choices();}
<input type="hidden" name="utility" value="${options.selection().utility().id()}">
<label class="field">Phase
    <select name="phase">
        @for(int phase : options.phases())
            <option value="${phase}" selected="${phase == choices.phase()}">Phase ${phase}</option>
        @endfor
    </select>
</label>
@if(options.phases().contains(1))
    <label class="field first-phase">Whose tests
        <select name="role">
            <option value="">Both parties'</option>
            @for(Role role : Role.values())
                <option value="${role.label()}" selected="${role == choices.role()}">The ${role.words()}'s</option>
            @endfor
        </select>
    </label>
@endif
<fieldset>
    <legend>Bill options to test <span class="hint unless">All, unless you tick some</span></legend>
    <div class="choices">
        @for(BillOption option : java.util.List.of(BillOption.DUAL, BillOption.RATE_READY, BillOption.BILL_READY))
            <label class="choice"><input type="checkbox" name="billOption" value="${option.label()}" checked="${choices.billOptions().contains(option)}" aria-label="Test only ${option.words()}">${Formats.title(option)}</label>
        @endfor
    </div>
</fieldset>
<fieldset>
    <legend>Commodities to test <span class="hint unless">All, unless you tick some</span></legend>
    <div class="choices">
        @for(Commodity commodity : Commodity.values())
            <label class="choice"><input type="checkbox" name="commodity" value="${commodity.label()}" checked="${choices.commodities().contains(commodity)}" aria-label="Test only ${commodity.words()}">${Formats.title(commodity)}</label>
        @endfor
    </div>
</fieldset>
<label class="choice"><input type="checkbox" name="historyOnly" value="true" checked="${choices.historyOnly()}">Usage history only</label>
