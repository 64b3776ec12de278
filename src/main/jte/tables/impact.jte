@import org.billwright.output.Formats
@import org.billwright.web.console.ui.ConsoleUrl
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param ImpactPages.View page
!{var impact = page.impact();}
<div class="tiles">
    @template.ui.tile(label = "Transactions judged again", value = Formats.number(impact.judged()), note = "in " + Formats.count(impact.files(), "file"))
    @template.ui.tile(label = "Would get another answer", value = Formats.number(impact.changed()), tone = impact.changed() == 0 ? Tone.GOOD : Tone.WARN, note = "another verdict or finding")
    @template.ui.tile(label = "Dollars involved", value = Formats.money(impact.dollars()), note = "their totals, without signs")
    @template.ui.tile(label = "Scenarios that change", value = Formats.number(impact.scenarios().size()), note = "over all utilities")
</div>
@if(impact.judged() == 0)
    @template.ui.notice(tone = Tone.INFO, content = @`<p>No transaction is recorded for these days, so there was nothing to judge again.</p>`)
@endif
@if(!impact.skipped().isEmpty())
    @template.ui.notice(tone = Tone.WARN, content = @`
        <p><strong>${Formats.count(impact.skipped().size(), "file")} could not be judged again.</strong></p>
        @for(var file : impact.skipped().stream().limit(10).toList())
            <p><a href="${ConsoleUrl.to("/results", file.evaluation()).url()}">${file.file()}</a>: ${file.reason()}</p>
        @endfor
    `)
@endif
@if(impact.changed() > 0)
    <div class="columns wide-left">
        <section class="card">
            <header><h2>By check and utility</h2></header>
            <div class="scroll">
                <table>
                    <thead><tr><th>Check</th><th>Utility</th><th>Now</th><th>Under the draft</th><th class="number">Transactions</th><th class="number">Dollars</th></tr></thead>
                    <tbody>
                    @for(var count : impact.byCheck())
                        <tr>
                            <td>${count.check()}</td>
                            <td>${count.utility()}</td>
                            <td>${count.before()}</td>
                            <td>${count.after()}@if(count.after().equals(count.before()))<span class="hint">with another message</span>@endif</td>
                            <td class="number">${Formats.number(count.transactions())}</td>
                            <td class="number">${Formats.money(count.dollars())}</td>
                        </tr>
                    @endfor
                    </tbody>
                </table>
            </div>
        </section>
        <section class="card">
            <header><h2>By verdict</h2></header>
            <div class="scroll">
                <table>
                    <thead><tr><th>Verdict</th><th class="number">Count</th><th class="number">Dollars</th></tr></thead>
                    <tbody>
                    @for(var count : impact.byVerdict())
                        <tr>
                            <td>@template.tables.verdictChange(count.before(), count.after())</td>
                            <td class="number">${Formats.number(count.transactions())}</td>
                            <td class="number">${Formats.money(count.dollars())}</td>
                        </tr>
                    @endfor
                    </tbody>
                </table>
            </div>
        </section>
    </div>
    @template.tables.changedTransactions(page)
@endif
@if(!impact.scenarios().isEmpty())
    <section class="card">
        <header><h2>Certification scenarios</h2></header>
        <div class="scroll">
            <table>
                <thead><tr><th>Utility</th><th>Scenario</th><th>Now</th><th>Under the draft</th><th>Why</th></tr></thead>
                <tbody>
                @for(var change : impact.scenarios())
                    <tr>
                        <td class="nowrap">${change.utility()}</td>
                        <td class="nowrap">${change.scenario()}</td>
                        <td class="nowrap">${change.before() == null ? "Not listed" : Formats.title(change.before())}</td>
                        <td class="nowrap">${change.after() == null ? "Not listed" : Formats.title(change.after())}</td>
                        <td class="prose">${change.reason()}</td>
                    </tr>
                @endfor
                </tbody>
            </table>
        </div>
    </section>
@endif
