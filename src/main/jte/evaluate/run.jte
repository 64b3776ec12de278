@import org.billwright.facts.Finding
@import org.billwright.facts.Verdict
@import org.billwright.ledger.evaluations.Evaluation
@import org.billwright.ledger.evaluations.Reply
@import org.billwright.ledger.evaluations.TransactionSummary
@import org.billwright.output.Formats
@import org.billwright.web.console.results.TransactionLabels
@import org.billwright.web.console.ui.ConsoleUrls
@import org.billwright.web.console.ui.Icon
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param EvaluatePages.RunPage page
!{UploadRun run = page.run();}
@template.ui.page(request = request, title = Formats.count(run.files().size(), "file") + (run.dryRun() == null ? " evaluated" : " tried"), section = Section.EVALUATE, crumbs = java.util.List.of(Section.EVALUATE.crumb()), actions = @`
    @if(run.hasReplies())@template.ui.download(link = run.link().then("replies"), label = "Download all replies", primary = run.dryRun() == null)@endif
`, content = @`
    @if(run.dryRun() != null)
        @template.evaluate.dryRun(request, run.asDryRun())
    @endif
    @template.evaluate.nextSteps(request, page.next())
    <div class="tiles">
        @for(Verdict verdict : TransactionLabels.WORST_FIRST)
            @template.ui.tile(label = Formats.title(verdict), value = Formats.number(run.count(verdict)), tone = Tone.of(verdict))
        @endfor
    </div>
    <section class="card">
        <div class="scroll">
            <table>
                <thead><tr><th>File, in the order judged</th><th>Verdicts</th><th>First thing to look at</th><th class="number">Replies</th></tr></thead>
                <tbody>
                @for(UploadRun.File file : run.files())
                    <tr>
                        @if(file.evaluated() == null)
                            <td class="name">${file.name()}</td>
                            <td>@template.ui.badge(Tone.BAD, "Not evaluated")</td>
                            <td class="prose" colspan="2">${file.error()}</td>
                        @else
                            !{Evaluation result = file.evaluated().record().evaluation();}
                            !{TransactionSummary first = file.worst().filter(TransactionLabels::needsAttention).orElse(null);}
                            <td class="name">
                                <a href="${ConsoleUrls.result(result.id()).url()}">${file.name()}</a>
                                @if(file.evaluated().repeat())<span class="hint">Recorded already; this is the stored result</span>@endif
                            </td>
                            <td>@template.results.counts(result)</td>
                            <td class="prose wide">
                                @if(first != null)
                                    <a href="${ConsoleUrls.transaction(result.id(), first.result().ordinal()).url()}">${TransactionLabels.title(first.result())}</a>
                                    <div>@template.results.firstFinding(first)</div>
                                @endif
                                @for(Finding finding : result.findings().stream().limit(3).toList())
                                    <div><span class="toned ${Tone.of(finding.outcome()).label()}">${TransactionLabels.outcome(finding.outcome())}:</span> ${finding.message()}</div>
                                @endfor
                                @if(result.findings().size() > 3)
                                    <span class="muted">And ${Formats.number(result.findings().size() - 3)} more.</span>
                                @endif
                            </td>
                            <td>
                                <div class="actions end replies">
                                    @for(DueReply due : DueReply.allOf(file.evaluated().record()))
                                        !{Reply reply = due.reply();}
                                        <a class="nowrap" href="${due.link().url()}" aria-label="Download the ${reply.set()} for ${file.name()} to ${reply.receiver()}" title="To ${reply.receiver()}">@template.ui.icon(Icon.DOWNLOAD)${reply.set()}</a>
                                    @endfor
                                </div>
                            </td>
                        @endif
                    </tr>
                @endfor
                </tbody>
            </table>
        </div>
    </section>
`)
