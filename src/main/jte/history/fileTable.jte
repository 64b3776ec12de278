@import java.util.List
@import org.billwright.ledger.evaluations.Evaluation
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.ConsoleUrls
@param List<Evaluation> files
@param boolean brief
<div class="scroll">
    <table>
        <thead><tr><th>File</th><th>Verdicts</th><th>Recorded</th>@if(!brief)<th>By</th><th class="roomy">Rule set</th>@endif</tr></thead>
        <tbody>
        @for(Evaluation file : files)
            <tr>
                <td class="name"><a href="${ConsoleUrls.result(file.id()).url()}">${file.file()}</a></td>
                <td>@template.results.counts(file)</td>
                <td class="nowrap">${Formats.time(file.recordedAt())}</td>
                @if(!brief)
                    <td class="id">${file.options().author()}</td>
                    <td class="roomy muted">${file.ruleSet()}</td>
                @endif
            </tr>
        @endfor
        </tbody>
    </table>
</div>
