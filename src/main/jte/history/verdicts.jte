@import org.billwright.facts.Verdict
@import org.billwright.output.Formats
@import org.billwright.web.console.results.TransactionLabels
@param String label
@param org.billwright.web.request.Query query
<label class="field">${label}
    <select name="verdict">
        <option value="">Any</option>
        @for(Verdict verdict : TransactionLabels.WORST_FIRST)
            <option value="${verdict.label()}" selected="${verdict == query.choice("verdict", Verdict.class)}">${Formats.title(verdict)}</option>
        @endfor
    </select>
</label>
