@import java.util.List
@import org.billwright.ledger.certifications.CertificationEvent.Type
@import org.billwright.output.Formats
@import org.billwright.output.json.EntryJson
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param CertificationView view
@param List<EntryJson> entries
<div class="scroll">
    <table>
        <thead><tr><th scope="col" class="number">Entry</th><th scope="col">Kind</th><th scope="col">What</th><th scope="col">By</th><th scope="col" class="roomy">When</th><th scope="col"><span class="unseen">Withdraw</span></th></tr></thead>
        <tbody>
        @for(EntryJson entry : entries)
            <tr>
                <td class="number">${entry.number()}</td>
                <td>${Formats.title(entry.type())}</td>
                <td class="prose">@if(entry.type() == Type.FILE)<a href="${view.file(entry.number()).url()}">${entry.text()}</a>@else${entry.text()}@endif</td>
                <td>${entry.author()}</td>
                <td class="nowrap roomy">${Formats.time(entry.recordedAt())}</td>
                <td class="number">
                    @if(entry.withdrawn())
                        @template.ui.badge(Tone.OFF, "Withdrawn")
                    @elseif(entry.number() > 1 && entry.type() != Type.WITHDRAWAL && view.mayChange(request))
                        <button class="plain" data-opens="withdraw-${entry.number()}" aria-label="Withdraw entry ${entry.number()}">Withdraw</button>
                        @template.ui.dialog(id = "withdraw-" + entry.number(), title = "Withdraw entry " + entry.number(), content = @`
                            @template.ui.form(action = view.address().then("journal", entry.number(), "withdrawal"), content = @`
                                <p>${entry.text()}</p>
                                <label class="field">Reason<input name="reason" required></label>
                                @template.certification.authorField(request, "Withdraw")
                            `)
                        `)
                    @endif
                </td>
            </tr>
        @endfor
        </tbody>
    </table>
</div>
