@import java.util.function.Function
@import org.billwright.output.Formats
@import org.billwright.publishing.Difference
@import org.billwright.publishing.RowChange
@import org.billwright.web.console.ui.ConsoleUrl
@param Difference difference
@param Function<String, ConsoleUrl> grid
<%-- grid gives the address of a table in which the changed rows can be seen. --%>
!{int most = 200;}
@if(!difference.rows().isEmpty())
    <div class="scroll">
        <table class="row-changes">
            <thead><tr><th>Row</th><th>Change</th><th>Cells</th></tr></thead>
            <tbody>
            @for(RowChange row : difference.rows().subList(0, Math.min(difference.rows().size(), most)))
                !{boolean removed = row.change() == RowChange.Change.REMOVED;}
                <tr>
                    <td class="prose">
                        <a href="${removed ? null : TableLinks.row(grid.apply(row.table()), row.row()).url()}">${TableLinks.title(row.table())}, row ${row.row()}</a>
                        <span class="hint">${row.subject()}</span>
                    </td>
                    <td><span class="tag">${Formats.title(row.change())}</span></td>
                    <td>
                        <dl class="cell-changes">
                            @for(var cell : row.cells())
                                <div>
                                    <dt>${cell.column()}</dt>
                                    <dd>@if(!cell.before().isEmpty())<del>${cell.before()}</del>@endif @if(!cell.after().isEmpty())<ins>${cell.after()}</ins>@endif</dd>
                                </div>
                            @endfor
                        </dl>
                    </td>
                </tr>
            @endfor
            </tbody>
        </table>
    </div>
@endif
@if(difference.none() || difference.rows().size() > most || !difference.reordered().isEmpty())
    <footer>
        @if(difference.none())No cell differs.@endif
        @if(difference.rows().size() > most)These are the first ${most} of ${Formats.count(difference.rows().size(), "row")}.@endif
        @if(!difference.reordered().isEmpty())Rows are in another order in ${String.join(", ", difference.reordered())}.@endif
    </footer>
@endif
