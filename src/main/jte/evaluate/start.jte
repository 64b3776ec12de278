@import org.billwright.web.auth.Permission
@import org.billwright.web.console.ui.ConsoleUrl
@import org.billwright.web.console.ui.ConsoleUrls
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param EvaluatePages.Start page
@template.ui.page(request = request, title = "Evaluate files", section = Section.EVALUATE, lead = @`Check X12 files against the rules and each account's history, and get the replies to send.`, content = @`
    @template.setup.steps(request, page.setup())
    @if(!page.setup().underWay() && page.setup().companyWanted() && request.caller().may(Permission.PUBLISH))
        @template.ui.notice(tone = Tone.INFO, content = @`<p>No company is set, so every file is answered, your own too. <a href="${ConsoleUrls.COMPANY.url()}">Say who you are</a></p>`)
    @endif
    <div class="columns">
        <section class="card">
            @if(request.caller().may(Permission.SUBMIT))
                <div class="body">
                    @template.ui.form(action = ConsoleUrl.to("/runs"), files = true, followed = true, content = @`
                        @template.ui.drop(label = "Drop files here, or choose them", hint = "814, 867, 810, 820, 248, 568, 824 and 997, or a zip of them. Several files are judged in the order in which they were sent.", multiple = true, required = false)
                        <label class="field">Or paste EDI
                            <textarea class="mono" name="pasted" data-file-name="pasted.x12" rows="4" spellcheck="false" placeholder="ISA*00*…"></textarea>
                        </label>
                        <fieldset>
                            <legend>What to do with them</legend>
                            <div class="fields">
                                <label class="choice"><input type="radio" name="mode" value="try" checked><span>Try<span class="hint">See the verdicts. History stays as it is.</span></span></label>
                                <label class="choice"><input type="radio" name="mode" value="record"><span>Record<span class="hint">Later files are judged against them.</span></span></label>
                            </div>
                        </fieldset>
                        <details>
                            <summary>More options</summary>
                            <div class="form">
                                <div class="fields">
                                    @template.ui.utilities(utilities = page.utilities(), none = "Find it by its DUNS number")
                                    <label class="field">Received at
                                        <input type="datetime-local" name="receivedAt">
                                        <span class="hint">Eastern time. If left empty, the time in the file's envelope.</span>
                                    </label>
                                </div>
                                <label class="choice"><input type="checkbox" name="again" value="true"><span>Judge again<span class="hint">For a file that is already recorded: judge afresh what was not posted.</span></span></label>
                            </div>
                        </details>
                        <div class="actions"><button class="primary">Evaluate now</button></div>
                    `)
                </div>
            @else
                @template.ui.empty(title = "You can look, but not submit", content = @`<p>Evaluating files needs the role submit. Ask whoever runs this server for a token that has it.</p>`)
            @endif
        </section>
        <div class="stack">
            @if(!page.recent().isEmpty())
                <section class="card">
                    <header><h2>Recorded lately</h2><a href="/history/files">All files</a></header>
                    @template.history.fileTable(files = page.recent(), brief = true)
                </section>
            @endif
            @if(request.caller().may(Permission.SUBMIT))
                @if(page.recent().isEmpty())
                    <section class="card">
                        <header><h2>Start with a sample</h2></header>
                        <div class="body"><p class="muted">Nothing has been recorded yet. Each sample is one billing cycle between a fictitious supplier and utility.</p></div>
                        @template.evaluate.samples()
                    </section>
                @else
                    <details>
                        <summary>Samples</summary>
                        <div class="card">@template.evaluate.samples()</div>
                    </details>
                @endif
            @endif
        </div>
    </div>
`)
