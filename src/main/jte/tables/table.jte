@import java.util.List
@import org.billwright.web.console.ui.ConsoleUrl
@import org.billwright.web.console.ui.Icon
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param TablePages.View page
!{var rows = page.rows();}
!{var name = rows.table().name();}
!{var columns = rows.filledColumns();}
@template.ui.page(request = request, title = TableLinks.title(name), section = Section.TABLES, crumbs = List.of(Section.TABLES.crumb()), status = @`
    @if(page.version() != null)
        @template.ui.badge(page.inForce() ? Tone.GOOD : Tone.OFF, "Version " + page.version() + (page.inForce() ? " in force" : ", no longer in force"))
    @endif
`, lead = @`${rows.table().description()}`, actions = @`
    @template.ui.download(link = ConsoleUrl.to("/api/v1/tables", name).with("format", "csv").with("version", page.version()), label = "Download CSV")
    @if(page.editor() != null)
        <a class="button primary" href="${page.editor().url()}">Edit</a>
    @endif
`, content = @`
    @if(page.lost())
        @template.ui.notice(tone = Tone.WARN, content = @`<p>The tables that this address names were never published here: they came with another release, or with <code>--tables</code>. These are the tables in force, whose rows may be numbered differently.</p>`)
    @elseif(!page.inForce())
        @template.ui.notice(tone = Tone.INFO, content = @`<p>This is the table as it stood in <a href="${TableLinks.version(page.version()).url()}">version ${page.version()}</a>. <a href="${TableLinks.table(name).url()}">See the table in force</a>.</p>`)
    @endif
    <section class="card">
        @template.ui.filters(action = TableLinks.table(name), content = @`
            @template.tables.search(rows)
            @if(!page.inForce())<input type="hidden" name="ruleSet" value="${page.version()}">@endif
        `)
        <div id="results">
            @if(rows.grid().rows().isEmpty())
                @template.ui.empty(title = "This table has no rows yet", content = @`<p>Its columns are explained below.</p>`)
            @elseif(rows.rows().isEmpty())
                @template.ui.empty(title = "No row matches", icon = Icon.SEARCH, content = @`<p>Try fewer letters.</p>`)
            @else
                <div class="scroll" tabindex="0" role="region" aria-label="Rows">
                    <table class="grid">
                        <thead>
                        <tr>
                            <th class="number">Row</th>
                            @if(rows.hasBasis())<th>basis</th>@endif
                            @for(int position : columns)
                                <th title="${rows.column(position) == null ? null : rows.column(position).note()}">${rows.grid().columns().get(position)}</th>
                            @endfor
                        </tr>
                        </thead>
                        <tbody>
                        @for(var row : rows.rows())
                            <tr id="row-${row.number()}" aria-current="${rows.isMarked(row) ? "true" : null}">
                                <th scope="row" class="number"><a href="${TableLinks.row(page.address(), row.number()).url()}" aria-label="Row ${row.number()}">${row.number()}</a></th>
                                @if(rows.hasBasis())
                                    <td>@template.ui.badge(row.unconfirmed() ? Tone.UNKNOWN : Tone.GOOD, row.unconfirmed() ? "Unconfirmed" : "Confirmed")</td>
                                @endif
                                @for(int position : columns)
                                    <td class="${row.cells().get(position).length() > 30 ? "prose" : "nowrap"}">${row.cells().get(position)}</td>
                                @endfor
                            </tr>
                        @endfor
                        </tbody>
                    </table>
                </div>
                @template.ui.pager(pager = rows.pager(), noun = "rows")
            @endif
        </div>
        <footer>Columns that are blank in all these rows are left out. @if(rows.hasBasis())An unconfirmed row decides like any other, but has not been checked against its source.@endif</footer>
    </section>
    @template.tables.columns(rows.table())
`)
