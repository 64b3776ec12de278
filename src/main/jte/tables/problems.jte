@import java.util.List
@import org.billwright.ledger.admin.TableDraft
@import org.billwright.tables.TableProblem
@param TableDraft draft
@param List<TableProblem> problems
@param boolean editable
!{int most = 20;}
<ul>
    @for(var problem : problems.subList(0, Math.min(problems.size(), most)))
        <li>
            <a href="${editable ? TableLinks.row(TableLinks.editor(draft, problem.table()), problem.row()).url() : null}">${TableLinks.title(problem.table())}${problem.row() == null ? "" : ", row " + problem.row()}${problem.column() == null ? "" : ", " + problem.column()}</a>:
            ${problem.message()}
        </li>
    @endfor
    @if(problems.size() > most)
        <li>The others are shown on their cells.</li>
    @endif
</ul>
