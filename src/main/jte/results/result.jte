@import org.billwright.facts.Finding
@import org.billwright.facts.Verdict
@import org.billwright.ledger.evaluations.Evaluation
@import org.billwright.ledger.evaluations.FindingCount
@import org.billwright.ledger.evaluations.TransactionFilter
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.Icon
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param ResultPages.Result page
!{ResultFinder.File file = page.file();}
!{Evaluation result = file.evaluation();}
!{TransactionFilter filter = page.filter();}
@template.ui.page(request = request, title = result.file(), section = file.section(), crumbs = file.above(), status = @`
    @if(result.voided())@template.ui.badge(Tone.OFF, "Voided")@endif
`, lead = @`
    ${file.dryRun() == null ? "Recorded" : "Tried"} ${Formats.time(result.recordedAt())}${result.options().author() == null ? "" : " by " + result.options().author()} · Rule set ${result.ruleSet()}
`, actions = @`
    @template.results.replies(file = file, urged = true)
    @template.ui.download(link = file.link().then("source"), label = "Original file")
    @if(file.correctableBy(request.caller()))
        <button class="danger" data-opens="void">Void</button>
        @template.results.decision(request = request, id = "void", title = "Void " + result.file(), action = file.link().then("void"), verb = "Void the file", destructive = true, effect = @`For a file that was recorded by mistake. Its ${Formats.count(result.counts().total(), "transaction")} will no longer count on any account, and it can be recorded again. Replies that have gone out are not called back, and later files keep their verdicts.`)
    @endif
`, content = @`
    @if(file.dryRun() != null)
        @template.evaluate.dryRun(request, file.dryRun())
    @endif
    @template.evaluate.nextSteps(request, page.next())
    @template.results.correctionNotice(file = file, decisions = page.decisions(), subjects = true)
    @if(result.counts().total() > 0)
        <nav class="tiles" aria-label="Verdicts">
            @template.ui.tile(label = "Transactions", value = Formats.number(result.counts().total()), link = file.link(), current = filter.equals(TransactionFilter.ALL))
            @for(Verdict verdict : TransactionLabels.WORST_FIRST)
                !{int count = result.counts().of(verdict);}
                @template.ui.tile(label = Formats.title(verdict), value = Formats.number(count), tone = Tone.of(verdict), link = count == 0 ? null : file.link().with("verdict", verdict), current = verdict == filter.verdict())
            @endfor
        </nav>
    @endif
    @if(!result.findings().isEmpty())
        <section class="card">
            <header><h2>About the file and its envelopes</h2></header>
            <ul class="items bounded">
                @for(Finding finding : result.findings())
                    <li class="finding"><div>@template.ui.badge(Tone.of(finding.outcome()), TransactionLabels.outcome(finding.outcome()))</div><div><p>${finding.message()}</p>@template.results.remedy(finding)</div></li>
                @endfor
            </ul>
        </section>
    @endif
    @if(result.counts().total() > 0)
        <section class="card">
            <header>
                <h2>Transactions <span class="hint">rejects first</span></h2>
                <form class="row" action="${file.link().url()}" role="search">
                    <input type="search" name="text" value="${filter.text()}" placeholder="Account or reference" aria-label="Find in this file">
                    <button>Find</button>
                </form>
            </header>
            @if(!page.found().isEmpty())
                <div class="body">
                    <nav class="row" aria-label="Kinds of finding">
                        @for(FindingCount count : page.found())
                            <a class="chip ${Tone.of(count.outcome()).label()}" href="${page.withOnly(count).url()}" aria-current="${page.asksFor(count) ? "true" : null}">
                                @template.ui.icon(Tone.of(count.outcome()).icon())
                                <span>${TransactionLabels.outcome(count.outcome())}: ${count.check().replace('-', ' ')}${count.code() == null ? "" : " (" + count.code() + ")"}</span>
                                <strong>${Formats.number(count.transactions())}</strong>
                            </a>
                        @endfor
                    </nav>
                </div>
            @endif
            @if(page.transactions().isEmpty())
                @template.ui.empty(title = "No transaction of this file matches", icon = Icon.SEARCH, content = @`<p>An account or a reference must be given in full. <a href="${file.link().url()}">Show all</a></p>`)
            @else
                @template.results.transactionTable(page.transactions(), false)
                @template.ui.pager(page.pager(), "transactions")
            @endif
        </section>
    @endif
`)
