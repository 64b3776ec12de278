@import org.billwright.output.Formats
@import org.billwright.web.console.ui.PageRequest
@param PageRequest request
@param CertificationView view
@param boolean rehearsal
@template.ui.dialog(id = "withdrawals", title = "Withdraw many entries", content = @`
    @template.ui.form(action = view.address().then("withdrawals"), content = @`
        <p class="hint">Whatever any of these names is withdrawn. It stays in the journal, and no longer counts.</p>
        <label class="field">Entries <span class="hint">Numbers and ranges, such as 5-20, 23.</span><input name="entries"></label>
        <label class="field">File names <span class="hint">A star stands for any text, as in march-*.</span><input name="files"></label>
        @if(!view.grades().rehearsalFiles().isEmpty())
            <label class="choice"><input type="checkbox" name="rehearsal" value="true" checked="${rehearsal}">The ${Formats.count(view.grades().rehearsalFiles().size(), "rehearsal file")}</label>
        @endif
        <label class="field">Why they should not count<input name="reason" required></label>
        @template.certification.authorField(request, "Withdraw all of them")
    `)
`)
