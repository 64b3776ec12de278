@import java.util.List
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.Breadcrumb
@import org.billwright.web.console.ui.Icon
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param EditorPages.View page
!{var rows = page.rows();}
!{var name = rows.table().name();}
!{var columns = rows.grid().columns();}
!{var widths = rows.widths();}
!{Breadcrumb parent = page.draft().revision() == 0 ? new Breadcrumb(TableLinks.title(name), TableLinks.table(name)) : new Breadcrumb("Draft", TableLinks.draft(page.draft()));}
@template.ui.page(request = request, title = "Edit " + name.replace('-', ' '), section = Section.TABLES, crumbs = List.of(Section.TABLES.crumb(), parent), status = @`
    @template.ui.badge(Tone.OPEN, "Draft from version " + page.draft().basedOn())
`, lead = @`${rows.table().description()}`, content = @`
    @if(!page.problems().isEmpty())
        @template.ui.notice(tone = Tone.BAD, content = @`
            <p><strong>The draft is saved, but this table has ${Formats.count(page.problems().size(), "problem")}.</strong></p>
            @template.tables.problems(draft = page.draft(), problems = page.problems(), editable = true)
        `)
    @endif
    <section class="card">
        <form class="filters" action="${page.address().url()}">
            @template.tables.search(rows)
            <button>Find</button>
        </form>
        @template.ui.form(id = "editor", action = page.address(), content = @`
            <input type="hidden" name="${DraftSupport.REVISION}" value="${page.draft().revision()}">
            <input type="hidden" name="basedOn" value="${page.draft().basedOn()}">
            <input type="hidden" name="text" value="${rows.search()}">
            <input type="hidden" name="page" value="${rows.pager().number()}">
            <div class="scroll">
                <table class="grid editable" data-rows="${rows.grid().rows().size()}">
                    <thead>
                    <tr>
                        <th class="number">Row</th>
                        <th><span class="unseen">Copy or delete</span></th>
                        @for(int position = 0; position < columns.size(); position++)
                            !{var column = rows.column(position);}
                            <th title="${column == null ? null : column.note()}">${columns.get(position)}@if(column != null && column.isRequired()) *@endif</th>
                        @endfor
                    </tr>
                    </thead>
                    <tbody>
                    @for(var row : rows.rows())
                        !{var problems = page.problems(row.number());}
                        <tr id="row-${row.number()}" aria-current="${rows.isMarked(row) ? "true" : null}">
                            <th scope="row" class="number">@if(row.unconfirmed())<span title="Unconfirmed">@template.ui.icon(Icon.QUESTION)<span class="unseen">Unconfirmed</span></span>@endif ${row.number()}</th>
                            <td class="row-actions">
                                <button type="button" class="plain" data-copies aria-label="Copy row ${row.number()}">Copy</button>
                                <label><input type="checkbox" name="${GridForm.DELETE}" value="${row.index()}" aria-label="Delete row ${row.number()}">Delete</label>
                            </td>
                            @for(int position = 0; position < columns.size(); position++)
                                !{boolean faulty = page.faulty(row.number(), columns.get(position));}
                                <td><input name="${GridForm.cell(row.index(), position)}" value="${row.cells().get(position)}" size="${widths.get(position)}" list="choices-${position}" autocomplete="off" aria-label="${columns.get(position)}, row ${row.number()}" aria-invalid="${faulty ? "true" : null}" aria-describedby="${faulty ? "problems-" + row.number() : null}" class="${page.changed(row.number(), columns.get(position)) ? "changed" : null}"></td>
                            @endfor
                        </tr>
                        @if(!problems.isEmpty())
                            <tr class="row-problems bad">
                                <td id="problems-${row.number()}" colspan="${columns.size() + 2}">
                                    @for(var problem : problems)
                                        <p>@template.ui.icon(Icon.STOP) @if(problem.column() != null)<strong>${problem.column()}:</strong>@endif ${problem.message()}</p>
                                    @endfor
                                </td>
                            </tr>
                        @endif
                    @endfor
                    </tbody>
                </table>
            </div>
            @template.ui.pager(pager = rows.pager(), noun = "rows")
            <div class="actions grid-actions">
                <button type="button" data-adds>@template.ui.icon(Icon.PLUS)Add a row</button>
                <span class="hint">Enter and Shift+Enter move down and up. * is required.@if(rows.hasBasis()) @template.ui.icon(Icon.QUESTION) is unconfirmed.@endif</span>
                <button>Save</button>
                <button class="primary" name="review" value="yes">Save and review</button>
            </div>
        `)
    </section>
    @template.tables.columns(rows.table())
    <template id="new-row">
        <tr>
            <th scope="row" class="number">New</th>
            <td class="row-actions"><label><input type="checkbox" name="${GridForm.DELETE}">Delete</label></td>
            @for(int position = 0; position < columns.size(); position++)
                <td><input size="${widths.get(position)}" list="choices-${position}" autocomplete="off" data-column="${columns.get(position)}"></td>
            @endfor
        </tr>
    </template>
    @for(int position = 0; position < page.choices().size(); position++)
        @if(!page.choices().get(position).isEmpty())
            <datalist id="choices-${position}">@for(String choice : page.choices().get(position))<option value="${choice}"></option>@endfor</datalist>
        @endif
    @endfor
    @template.tables.script()
`)
