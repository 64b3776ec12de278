@import org.billwright.tables.schema.Table
@param Table<?> table
<details class="card">
    <summary class="body">What the columns mean</summary>
    <div class="scroll">
        <table>
            <thead><tr><th>Column</th><th>Meaning</th><th>Values</th></tr></thead>
            <tbody>
            @for(var column : table.columns())
                <tr>
                    <td class="nowrap"><code>${column.name()}</code> @if(column.isRequired())<span class="tag">required</span>@endif</td>
                    <td class="prose">${column.note()}</td>
                    <td class="muted">
                        ${column.hint()}${String.join(", ", column.choices())}
                        @if(column.reference() != null)From the <a href="${TableLinks.table(column.reference().table()).url()}">${column.reference().table()}</a> table.@endif
                        @if(column.isList())<span class="hint">Several, with commas between them.</span>@endif
                    </td>
                </tr>
            @endfor
            </tbody>
        </table>
    </div>
</details>
