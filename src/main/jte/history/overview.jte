@import org.billwright.facts.Finding
@import org.billwright.facts.Outcome
@import org.billwright.facts.Verdict
@import org.billwright.ledger.evaluations.FindingCount
@import org.billwright.output.Formats
@import org.billwright.web.console.results.TransactionLabels
@import org.billwright.web.console.ui.Icon
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param ActivityOverview page
@template.ui.page(request = request, title = "Overview", section = Section.OVERVIEW, lead = @`The verdicts as they were given, by day of receipt. Voided files are left out.`, content = @`
    <div class="card">
        @template.ui.filters(action = Section.OVERVIEW.link(), content = @`
            @template.ui.utilities(utilities = page.utilities(), chosen = page.utility())
            @template.ui.traffic(test = page.test())
            @template.history.dates(label = "Received", from = page.report().from(), to = page.report().to())
        `)
    </div>
    <div id="results" class="stack">
        @if(page.total() == 0)
            <div class="card">
                @template.ui.empty(title = "Nothing was received in these days", content = @`
                    <p>Choose other days, another utility or the other kind of traffic. Files that were only tried do not count.</p>
                    <a class="button" href="/">Evaluate files</a>
                `)
            </div>
        @else
            <nav class="tiles" aria-label="Verdicts">
                @template.ui.tile(label = "Transactions", value = Formats.number(page.total()), link = page.search())
                @for(Verdict verdict : TransactionLabels.WORST_FIRST)
                    !{long count = page.count(verdict);}
                    @template.ui.tile(label = Formats.title(verdict), value = Formats.number(count), tone = Tone.of(verdict), note = page.note(verdict), link = count == 0 ? null : page.search().with("verdict", verdict))
                @endfor
            </nav>
            <section class="card">
                <header><h2>Rejects over time <span class="hint">${page.daysInColumn() == 1 ? "each day" : "each " + page.daysInColumn() + " days"}</span></h2></header>
                <div class="body">@template.ui.chart(page.rejects(), Tone.BAD, "Rejected transactions over time")</div>
            </section>
            <div class="columns">
                <section class="card">
                    <header><h2>Top causes <span class="hint">of rejects and holds</span></h2></header>
                    @if(page.report().causes().isEmpty())
                        @template.ui.empty(title = "None", icon = Icon.CHECK, content = @`<p>Nothing was rejected or held in these days.</p>`)
                    @else
                        <div class="scroll">
                            <table>
                                <thead><tr><th>Check</th><th>Code</th><th class="number" colspan="2">Transactions</th></tr></thead>
                                <tbody>
                                @for(FindingCount cause : page.report().causes().stream().limit(ActivityOverview.MAX_ROWS).toList())
                                    <tr>
                                        <td class="id"><a href="${page.search().with("check", cause.check()).with("outcome", cause.outcome()).with("code", cause.code()).url()}">${TransactionLabels.check(cause.check())}</a>${cause.outcome() == Outcome.HOLD ? " (held)" : ""}</td>
                                        <td>@if(cause.code() != null && !cause.check().equals(Finding.SYNTAX))<span class="tag">${cause.code()}</span> <span class="muted">${TransactionLabels.reason(cause.code())}</span>@endif</td>
                                        <td class="bar"><svg height="8" aria-hidden="true"><rect width="${ActivityOverview.share(cause.transactions(), page.report().causes().get(0).transactions())}" height="8" rx="2"/></svg></td>
                                        <td class="number">${Formats.number(cause.transactions())}</td>
                                    </tr>
                                @endfor
                                </tbody>
                            </table>
                        </div>
                    @endif
                </section>
                <div class="stack">
                    <section class="card" id="held-up">
                        <header><h2>Dollars held up <span class="hint">today, from files of any date</span></h2></header>
                        <div class="scroll" hx-get="${page.exceptionTotals().url()}" hx-trigger="load"><p class="tally">Adding them up…</p></div>
                    </section>
                    <section class="card">
                        <header><h2>Suppliers <span class="hint">most rejects first</span></h2></header>
                        <div class="scroll">
                            <table>
                                <thead><tr><th>DUNS</th><th class="number">Transactions</th><th class="number">Rejected</th><th class="number">Share</th></tr></thead>
                                <tbody>
                                @for(ActivityOverview.Partner partner : page.partners())
                                    <tr>
                                        <td class="id"><a href="${page.search().with("supplier", partner.supplier()).url()}">${partner.supplier()}</a></td>
                                        <td class="number">${Formats.number(partner.transactions())}</td>
                                        <td class="number">${Formats.number(partner.rejected())}</td>
                                        <td class="number">${ActivityOverview.share(partner.rejected(), partner.transactions())}</td>
                                    </tr>
                                @endfor
                                </tbody>
                            </table>
                        </div>
                    </section>
                </div>
            </div>
        @endif
    </div>
`)
