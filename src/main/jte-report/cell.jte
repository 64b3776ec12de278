@import org.billwright.output.report.ReportCell
@param ReportCell cell
@if(cell.link() == null)${cell.text()}@else<a href="#${HtmlReport.anchor(cell.link())}">${cell.text()}</a>@endif