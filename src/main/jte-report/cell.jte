@import org.billwright.output.report.ReportCell
@param ReportCell cell
@if(cell.link() != null)<a href="#${HtmlReport.anchor(cell.link())}">${cell.text()}</a>@else@for(int line = 0; line < cell.lines().size(); line++)${line == 0 ? "" : "\n"}@if(cell.files().containsKey(line))<a href="${cell.files().get(line)}">${cell.lines().get(line)}</a>@else${cell.lines().get(line)}@endif@endfor@endif