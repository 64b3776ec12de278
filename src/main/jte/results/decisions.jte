@import java.util.List
@import org.billwright.ledger.accounts.Correction
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.ConsoleUrl
@import org.billwright.web.console.ui.ConsoleUrls
@import org.billwright.web.console.ui.Icon
@import org.billwright.web.console.ui.Tone
@param List<Correction> decisions
@param boolean subjects = true
<div class="scroll">
    <table>
        <thead><tr><th>Decision</th>@if(subjects)<th>On</th>@endif<th>Reason</th><th>By</th><th class="number">Reply to send</th></tr></thead>
        <tbody>
        @for(Correction decision : decisions)
            !{String line = decision.line() == null ? "" : "Line " + Formats.number(decision.line()) + (decision.account() == null ? "" : ", account " + decision.account());}
            <tr>
                <td>
                    @template.ui.badge(Tone.of(decision.action()), Formats.capital(decision.action().done()))
                    @if(decision.code() != null)<span class="tag" title="${TransactionLabels.reason(decision.code())}">${decision.code()}</span>@endif
                    @if(!subjects)<span class="hint">${line}</span>@endif
                </td>
                @if(subjects)
                    <td class="name">
                        @if(decision.transaction() == null)
                            <a href="${ConsoleUrls.subject(decision).url()}">${decision.file()}</a><span class="hint">The whole file</span>
                        @else
                            <a href="${ConsoleUrls.subject(decision).url()}">${decision.set()} ${decision.reference()}</a>
                            <span class="hint">${line.isEmpty() ? decision.file() : line}${decision.amount() == null ? "" : " · " + Formats.money(decision.amount())}</span>
                        @endif
                    </td>
                @endif
                <td class="prose">${decision.reason()}</td>
                <td class="id">${decision.author()}<span class="hint nowrap">${Formats.time(decision.madeAt())}</span></td>
                <td class="number">
                    @if(decision.reply() == null)
                        <span class="muted">None</span>
                    @else
                        <a href="${ConsoleUrl.to("/history/decisions", decision.number(), "reply").url()}">@template.ui.icon(Icon.DOWNLOAD) Its ${decision.reply()}</a>
                    @endif
                </td>
            </tr>
        @endfor
        </tbody>
    </table>
</div>
