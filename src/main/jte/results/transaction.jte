@import org.billwright.facts.Standing
@import org.billwright.facts.Verdict
@import org.billwright.ledger.evaluations.RecordedTransaction
@import org.billwright.ledger.evaluations.TransactionResult
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.ConsoleUrls
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param TransactionPage page
!{TransactionResult result = page.result();}
@template.ui.page(request = request, title = TransactionLabels.title(result), section = page.file().section(), crumbs = page.above(), status = @`
    @template.results.status(StandingView.of(page.summary()))
    @if(result.receipt().test())<span class="tag">Test traffic</span>@endif
`, lead = @`
    ${result.set()}, control number ${result.control()} · Received ${Formats.time(result.receipt().at())} · Number ${Formats.number(result.ordinal())} of ${Formats.number(page.file().evaluation().counts().total())} in its file
    @if(page.neighbour(-1) != null)· <a rel="prev" href="${page.neighbour(-1).url()}">Previous</a>@endif
    @if(page.neighbour(1) != null)· <a rel="next" href="${page.neighbour(1).url()}">Next</a>@endif
`, actions = @`
    @if(page.allowed().release())
        <button class="primary" data-opens="release">Release</button>
        @if(page.allowed().reject())<button class="danger" data-opens="reject">Reject</button>@endif
    @elseif(page.allowed().accept() || page.allowed().reject())
        <button data-opens="${page.allowed().accept() ? "accept" : "reject"}">Override the verdict</button>
    @endif
    @template.results.replies(file = page.file(), urged = result.verdict() != Verdict.ACCEPTED && page.decisions().isEmpty() && !page.allowed().release())
`, content = @`
    @if(page.file().dryRun() != null)
        @template.evaluate.dryRun(request, page.file().dryRun())
    @endif
    @template.evaluate.nextSteps(request, page.next())
    @for(RecordedTransaction.PartnerReject reject : page.partnerRejects())
        @template.ui.notice(tone = Tone.BAD, content = @`
            <p><strong>The partner rejected ${page.summary().standing() == Standing.REVERSED ? "this" : "part of this"}</strong> in <a href="${ConsoleUrls.result(reject.evaluation()).url()}">${reject.file()}</a>.@if(reject.reason() != null) The reason: ${reject.reason()}.@endif</p>
        `)
    @endfor
    @template.results.correctionNotice(file = page.file(), decisions = page.decisions(), subjects = false)
    @if(!page.findings().isEmpty())
        <section class="card" id="findings" aria-label="Findings">
            <ul class="items">
                @for(FindingView finding : page.findings())
                    @template.results.finding(page, finding)
                @endfor
            </ul>
            @template.ui.pager(page.findingPages(), "findings")
        </section>
    @endif
    <div class="columns">
        <section class="card" id="document">
            <header><h2>${TransactionLabels.kind(result)}</h2></header>
            @if(page.document() == null)
                @template.ui.empty(title = "This cannot be shown as a document", content = @`<p>It is not one of the transactions that the energy guides describe, or it is too damaged to read. Its segments are shown as they came.</p>`)
                @template.ui.pager(page.excerpt().lines(), "lines")
            @else
                @template.results.document(page.document(), page.allowed())
            @endif
        </section>
        @template.results.segments(page)
    </div>
    @template.results.corrections(request, page)
`)
