@import gg.jte.Content
@import java.util.List
@import org.billwright.output.Formats
@import org.billwright.publishing.Difference
@import org.billwright.tables.TableCatalog
@import org.billwright.web.auth.Permission
@import org.billwright.web.console.ui.ConsoleUrl
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param DraftPages.View page
!{var draft = page.draft();}
!{var stale = page.stale();}
!{ConsoleUrl link = TableLinks.draft(draft);}
!{boolean editor = request.caller().may(Permission.EDIT_TABLES);}
!{Content revision = @`<input type="hidden" name="${DraftSupport.REVISION}" value="${draft.revision()}">`;}
@template.ui.page(request = request, title = "Draft of the tables", section = Section.TABLES, crumbs = List.of(Section.TABLES.crumb()), status = @`
    @if(!page.problems().isEmpty())
        @template.ui.badge(Tone.BAD, Formats.count(page.problems().size(), "problem"))
    @elseif(stale != null)
        @template.ui.badge(Tone.WARN, "Out of date")
    @else
        @template.ui.badge(Tone.GOOD, "No problems")
    @endif
`, lead = @`Begun by ${draft.author()} from version ${draft.basedOn()}, and last saved ${Formats.time(draft.changedAt())}.`, actions = @`
    @if(editor)
        <button class="danger" data-opens="discard">Discard</button>
    @endif
    @template.ui.download(link = link.then("workbook"), label = "Download as a workbook")
    @if(page.publishable() && request.caller().may(Permission.PUBLISH))
        <button class="primary" data-opens="publish">Publish</button>
    @endif
`, content = @`
    @if(!page.problems().isEmpty())
        @template.ui.notice(tone = Tone.BAD, content = @`
            <p><strong>The draft cannot be previewed or published until its problems are fixed.</strong></p>
            @template.tables.problems(draft = draft, problems = page.problems(), editable = editor)
        `)
    @elseif(page.publishable() && !request.caller().may(Permission.PUBLISH))
        @template.ui.notice(tone = Tone.INFO, content = @`<p>You may not publish. Send the address of this page to a colleague who may.</p>`)
    @endif
    @if(stale != null)
        @template.ui.notice(tone = Tone.WARN, content = @`
            @template.ui.form(action = link.then("merge"), content = @`
                ${revision}
                <div class="row">
                    <span>Version ${stale.inForce()} is now in force, and publishing this draft would undo it.</span>
                    @if(editor)<button class="small">Carry my changes over</button>@endif
                </div>
            `)
        `)
        <section class="card">
            <header><h2>Published since version ${draft.basedOn()}</h2></header>
            @template.tables.changes(difference = stale.since(), grid = TableLinks::table)
        </section>
        @if(!stale.clashes().isEmpty())
            <section class="card">
                <header><h2>Changes that cannot be carried over</h2><span class="hint">Version ${stale.inForce()} changed the same cells. Make these again afterwards, if you still want them.</span></header>
                @template.tables.changes(difference = new Difference(stale.clashes(), List.of()), grid = TableLinks::table)
            </section>
        @endif
    @endif
    <section class="card">
        <header>
            <h2>What the draft changes</h2>
            @if(editor)<button class="small" data-opens="choose">Edit a table</button>@endif
        </header>
        @template.tables.changes(difference = page.difference(), grid = table -> editor ? TableLinks.editor(draft, table) : TableLinks.table(table))
    </section>
    @if(page.publishable() && editor)
        <section class="card">
            <header><h2>Impact</h2><span class="hint">Judges the recorded files again, against history as it then stood. Nothing is recorded.</span></header>
            <div class="body">
                @template.ui.form(id = "preview", action = link.then("impact"), target = "#impact", content = @`
                    ${revision}
                    <div class="filters">
                        <label class="field">Received from <input type="date" name="from"></label>
                        <label class="field">Received up to <input type="date" name="to"></label>
                        <button>Preview the impact</button>
                    </div>
                    <label class="progress" hidden><span data-progress-text></span><progress max="1"></progress></label>
                `)
            </div>
        </section>
        <div id="impact" class="stack tables-result" aria-live="polite"></div>
    @endif
    @template.ui.dialog(id = "choose", title = "Which table?", content = @`
        <div class="stack">
            <div class="row">
                @for(var table : TableCatalog.ALL)
                    <a class="button small" href="${TableLinks.editor(draft, table.name()).url()}">${TableLinks.title(table.name())}</a>
                @endfor
            </div>
            <div class="actions end"><button data-closes>Cancel</button></div>
        </div>
    `)
    @template.ui.dialog(id = "publish", title = "Publish as version " + (draft.basedOn() + 1) + "?", content = @`
        @template.ui.form(action = link.then("publish"), content = @`
            ${revision}
            <p>It judges the next file that arrives. Past verdicts stay as they are, and you can restore version ${draft.basedOn()} at any time.</p>
            @template.tables.authorFields(request)
            <div class="actions end"><button type="button" data-closes>Cancel</button><button class="primary">Publish</button></div>
        `)
    `)
    @template.ui.dialog(id = "discard", title = "Discard this draft?", content = @`
        @template.ui.form(action = link.then("discard"), content = @`
            ${revision}
            <p>Its changes cannot be brought back. The tables in force stay as they are.</p>
            <div class="actions end"><button type="button" data-closes>Cancel</button><button class="danger">Discard</button></div>
        `)
    `)
    @template.tables.script()
`)
