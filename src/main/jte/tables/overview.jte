@import org.billwright.output.Formats
@import org.billwright.web.auth.Permission
@import org.billwright.web.console.ui.ConsoleUrl
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param TableListPages.View page
!{var version = page.version();}
!{boolean editor = version != null && request.caller().may(Permission.EDIT_TABLES);}
@template.ui.page(request = request, title = "Tables", section = Section.TABLES, status = @`
    @if(version != null)
        @template.ui.badge(Tone.GOOD, "Version " + version.number() + " in force")
    @endif
`, lead = @`The rules by which files are judged. Edit a table here or in Excel: nothing changes until you have checked and published it.`, actions = @`
    @if(version != null)
        <a class="button" href="${TableLinks.VERSIONS.url()}">Versions</a>
    @endif
    @template.ui.download(link = TableLinks.WORKBOOK, label = "Download the workbook")
`, content = @`
    @if(version == null)
        @template.ui.notice(tone = Tone.INFO, content = @`<p>This server was started with tables of its own (<code>--tables</code>), so they can only be read here.</p>`)
    @endif
    @if(editor && page.shippedRows() > 0)
        @template.ui.notice(tone = Tone.INFO, content = @`
            @template.ui.form(action = Section.TABLES.link().then("shipped"), content = @`
                <div class="row">
                    <span>This release ships ${Formats.count(page.shippedRows(), "new or changed row")} that your tables lack.</span>
                    <button class="small">Take them into a draft</button>
                </div>
            `)
        `)
    @endif
    <div id="refused" class="stack tables-result" aria-live="polite"></div>
    <div class="${editor || !page.drafts().isEmpty() ? "columns wide-left" : "stack"}">
        <div class="stack">
            @for(var group : page.groups())
                <section class="card">
                    <header><h2>${group.title()}</h2></header>
                    <div class="scroll">
                        <table class="table-list">
                            <thead><tr><th>Table</th><th>What it says</th><th class="number">Rows</th><th class="number">Unconfirmed</th></tr></thead>
                            <tbody>
                            @for(var summary : group.tables())
                                !{ConsoleUrl link = TableLinks.table(summary.table().name());}
                                <tr>
                                    <td class="nowrap"><a href="${link.url()}">${TableLinks.title(summary.table().name())}</a></td>
                                    <td class="muted">${summary.table().description()}</td>
                                    <td class="number">${Formats.number(summary.rows())}</td>
                                    <td class="number">@if(summary.unconfirmed() > 0)<a href="${link.with("unconfirmed", true).url()}">${Formats.number(summary.unconfirmed())}</a>@endif</td>
                                </tr>
                            @endfor
                            </tbody>
                        </table>
                    </div>
                </section>
            @endfor
        </div>
        <div class="stack">
            @if(!page.drafts().isEmpty())
                <section class="card">
                    <header><h2>Open drafts</h2></header>
                    <div class="scroll">
                        <table>
                            <thead><tr><th>Draft</th><th>Last saved</th><th class="number">From version</th></tr></thead>
                            <tbody>
                            @for(var draft : page.drafts())
                                <tr>
                                    <td><a href="${TableLinks.draft(draft).url()}">By ${draft.author()}</a></td>
                                    <td class="nowrap">${Formats.time(draft.changedAt())}</td>
                                    <td class="number">${draft.basedOn()}</td>
                                </tr>
                            @endfor
                            </tbody>
                        </table>
                    </div>
                </section>
            @endif
            @if(editor)
                <section class="card">
                    <header><h2>Edited in Excel</h2></header>
                    <div class="body">
                        @template.ui.form(id = "upload", action = Section.TABLES.link().then("upload"), target = "#refused", files = true, content = @`
                            @template.ui.drop(label = "Drop the workbook here", hint = "Or CSV files, each named after its table. They become a draft.", multiple = true, sendAtOnce = true)
                        `)
                    </div>
                </section>
            @endif
        </div>
    </div>
    @template.tables.script()
`)
