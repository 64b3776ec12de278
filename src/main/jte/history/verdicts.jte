@import org.billwright.facts.Verdict
@import org.billwright.web.console.results.Words
@import org.billwright.web.console.ui.Show
@param String label
@param org.billwright.web.Query query
<label class="field">${label}
    <select name="verdict">
        <option value="">Any</option>
        @for(Verdict verdict : Words.GRAVEST_FIRST)
            <option value="${verdict.label()}" selected="${verdict == query.choice("verdict", Verdict.class)}">${Show.title(verdict)}</option>
        @endfor
    </select>
</label>
