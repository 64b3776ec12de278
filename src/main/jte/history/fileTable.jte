@import java.util.List
@import org.billwright.ledger.Evaluation
@import org.billwright.web.console.ui.Links
@import org.billwright.web.console.ui.Show
@param List<Evaluation> files
@param boolean brief
<div class="scroll">
    <table>
        <thead><tr><th>File</th><th>Verdicts</th><th>Recorded</th>@if(!brief)<th>By</th><th class="roomy">Rule set</th>@endif</tr></thead>
        <tbody>
        @for(Evaluation file : files)
            <tr>
                <td class="name"><a href="${Links.result(file.id()).url()}">${file.file()}</a></td>
                <td>@template.results.counts(file)</td>
                <td class="nowrap">${Show.time(file.recordedAt())}</td>
                @if(!brief)
                    <td class="id">${file.options().author()}</td>
                    <td class="roomy muted">${file.ruleSet()}</td>
                @endif
            </tr>
        @endfor
        </tbody>
    </table>
</div>
