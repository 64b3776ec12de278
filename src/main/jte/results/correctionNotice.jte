@import java.util.List
@import org.billwright.ledger.accounts.Correction
@import org.billwright.web.console.ui.Tone
@param ResultFinder.File file
@param List<Correction> decisions
@param boolean subjects
@if(file.evaluation().voided())
    @template.ui.notice(tone = Tone.OFF, content = @`<p><strong>This file is void.</strong> Nothing in it counts on any account, and its replies should not be sent. It can be recorded again.</p>`)
@endif
@if(!decisions.isEmpty())
    <section class="card" id="decisions">
        <header>
            <h2>Decisions <span class="hint">the file's own replies were written before these</span></h2>
            @if(decisions.size() == ResultFinder.DECISIONS)<a href="${file.decisions().url()}">All on this file</a>@endif
        </header>
        @template.results.decisions(decisions = decisions, subjects = subjects)
    </section>
@endif
