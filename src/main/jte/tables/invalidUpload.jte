@import org.billwright.output.Formats
@import org.billwright.tables.sheets.SheetRow
@import org.billwright.web.console.ui.Icon
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param TableListPages.InvalidUpload page
@template.ui.notice(tone = Tone.BAD, content = @`
    <p><strong>${Formats.count(page.problems(), "problem")}, so no draft was made.</strong>
        @if(page.shown() < page.problems())These are the first ${page.shown()}.@endif
        Fix the marked cells in your file, save it, and drop it again.</p>
`)
@for(var sheet : page.sheets())
    !{int width = sheet.lines().stream().mapToInt(line -> line.cells().size()).max().orElse(0);}
    <section class="card">
        <header><h2>${sheet.place()}</h2></header>
        <div class="body">
            <ul>
                @for(var problem : sheet.problems())
                    <li>@if(problem.row() != null)<strong>${problem.cell() == null ? "Row " + problem.row() : "Cell " + problem.cell()}:</strong>@endif ${problem.message()}</li>
                @endfor
            </ul>
        </div>
        @if(width > 0)
            <div class="scroll" tabindex="0" role="region" aria-label="The rows with problems">
                <table class="grid">
                    <thead><tr><th class="number">Row</th>@for(int position = 0; position < width; position++)<th>${SheetRow.letters(position)}</th>@endfor</tr></thead>
                    <tbody>
                    @for(var line : sheet.lines())
                        <tr>
                            <th scope="row" class="number">${line.number()}</th>
                            @for(int position = 0; position < width; position++)
                                !{String cell = SheetRow.letters(position) + line.number();}
                                @if(sheet.problems().stream().anyMatch(problem -> cell.equals(problem.cell())))
                                    <td class="faulty bad">@template.ui.icon(Icon.STOP) ${line.cell(position).text()}</td>
                                @else
                                    <td class="${line.cell(position).text().length() > 30 ? "prose" : "nowrap"}">${line.cell(position).text()}</td>
                                @endif
                            @endfor
                        </tr>
                    @endfor
                    </tbody>
                </table>
            </div>
        @endif
    </section>
@endfor
