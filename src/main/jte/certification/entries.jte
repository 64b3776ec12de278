@import java.util.List
@import org.billwright.certification.kept.EntryJson
@import org.billwright.ledger.CertificationEvent.Type
@import org.billwright.web.access.Need
@import org.billwright.web.console.ui.Show
@import org.billwright.web.console.ui.Tone
@import org.billwright.web.console.ui.Visit
@param Visit visit
@param Dossier dossier
@param List<EntryJson> entries
<div class="scroll">
    <table>
        <thead><tr><th scope="col" class="number">Entry</th><th scope="col">Kind</th><th scope="col">What</th><th scope="col">By</th><th scope="col" class="roomy">When</th><th scope="col"><span class="unseen">Withdraw</span></th></tr></thead>
        <tbody>
        @for(EntryJson entry : entries)
            <tr>
                <td class="number">${entry.number()}</td>
                <td>${Show.title(entry.type())}</td>
                <td class="prose">@if(entry.type() == Type.FILE)<a href="${dossier.file(entry.number()).url()}">${entry.text()}</a>@else${entry.text()}@endif</td>
                <td>${entry.author()}</td>
                <td class="nowrap roomy">${Show.time(entry.recordedAt())}</td>
                <td class="number">
                    @if(entry.withdrawn())
                        @template.ui.badge(Tone.OFF, "Withdrawn")
                    @elseif(entry.number() > 1 && entry.type() != Type.WITHDRAWAL && visit.caller().may(Need.SUBMIT))
                        <button class="plain" data-opens="withdraw-${entry.number()}" aria-label="Withdraw entry ${entry.number()}">Withdraw</button>
                        @template.ui.dialog(id = "withdraw-" + entry.number(), title = "Withdraw entry " + entry.number(), content = @`
                            @template.ui.form(action = dossier.address().then("journal", entry.number(), "withdrawal"), content = @`
                                <p>${entry.text()}</p>
                                <label class="field">Reason<input name="reason" required></label>
                                @template.certification.sign(visit, "Withdraw")
                            `)
                        `)
                    @endif
                </td>
            </tr>
        @endfor
        </tbody>
    </table>
</div>
