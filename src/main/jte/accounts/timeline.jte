@import org.billwright.accounts.statement.StatementLine
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.ConsoleUrls
@import org.billwright.web.console.ui.Tone
@param AccountPage page
<section class="card" id="timeline">
    <header><h2>Timeline <span class="hint">the latest first</span></h2></header>
    @if(page.pager().total() == 0)
        @template.ui.empty(title = "No transactions yet", content = @`<p>Enrollments, usage, invoices and payments appear here as their files are recorded.</p>`)
    @else
        <div class="scroll">
            <table>
                <thead><tr><th>Received</th><th>What happened</th><th>Standing</th><th class="number roomy">Amount</th><th class="number">Change</th><th class="number">Balance</th></tr></thead>
                <tbody>
                @for(StatementLine line : page.timeline())
                    <tr>
                        <td class="nowrap">${Formats.date(line.date())}</td>
                        <td class="prose">
                            ${line.description()}
                            <span class="hint"><a href="${ConsoleUrls.source(line.source()).url()}">${line.kind().set()} ${line.reference()}</a> in ${line.source().file()}${line.account().equals(page.statement().account()) ? "" : ", as account " + line.account()}</span>
                            @if(line.matching() != null)<span class="hint">${line.matching()}</span>@endif
                            @if(line.note() != null)<span class="hint">${line.note()}</span>@endif
                        </td>
                        <td>@template.ui.badge(Tone.of(line.standing()), Formats.title(line.standing()))</td>
                        <td class="number roomy muted">${Formats.money(line.amount())}</td>
                        <td class="number">${line.change() != null && line.change().signum() > 0 ? "+" : ""}${Formats.money(line.change())}</td>
                        <td class="number ${line.change() == null ? "muted" : "strong"}">${Formats.money(line.balance())}</td>
                    </tr>
                @endfor
                </tbody>
            </table>
        </div>
        @template.ui.pager(page.pager(), "entries")
    @endif
</section>
