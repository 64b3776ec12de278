@import java.util.List
@import org.billwright.certification.grading.Status
@import org.billwright.output.report.Chapter
@import org.billwright.output.report.ReportCell
@param String title
@param List<Chapter> chapters
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>
@raw
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { margin: 0 auto; padding: 2rem; max-width: 84rem; background: #fff; color: #1c2430; font: 14px/1.45 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; }
section { margin-bottom: 2.5rem; overflow-x: auto; }
h1, h2 { margin: 0 0 0.6rem; color: #1f3a5f; }
h1 { font-size: 1.7rem; }
h2 { font-size: 1.15rem; }
a { color: #1f3a5f; }
dl { display: grid; grid-template-columns: 8rem 1fr; margin: 0 0 0.7rem; }
dt { padding: 0.1rem 0; color: #5a6472; font-weight: 600; }
dd { margin: 0; padding: 0.1rem 0.4rem; }
dd, td, p { white-space: pre-line; overflow-wrap: anywhere; }
td:first-child { min-width: 4.2rem; }
table { width: 100%; min-width: 56rem; border-collapse: collapse; font-size: 13px; }
th, td { padding: 0.3rem 0.45rem; border: 1px solid #c5cbd3; text-align: left; vertical-align: top; }
th { background: #1f3a5f; color: #fff; }
.status { font-weight: 600; }
th, td.word { white-space: nowrap; }
td.status { white-space: pre; }
.letter { max-width: 52rem; padding: 1.5rem 2rem; border: 1px solid #c5cbd3; }

@page { size: letter landscape; margin: 14mm; }
@media print {
  body { padding: 0; font-size: 9pt; }
  section { overflow: visible; }
  table { min-width: 0; font-size: 8pt; }
  tr, .sheet { break-inside: avoid; }
  .page { break-after: page; }
}
@endraw
@for(Status status : Status.values())
    .${status.label()} { background: #${"%06x".formatted(ReportCell.tint(status))}; }
@endfor
</style>
</head>
<body>
@for(Chapter chapter : chapters)
    <section id="${HtmlReport.anchor(chapter.name())}" class="${chapter.columns().isEmpty() ? "page letter" : chapter.newPage() ? "page" : "sheet"}">
        @if(chapter.equals(chapters.get(0)))<h1>${chapter.title()}</h1>@else<h2>${chapter.title()}</h2>@endif
        <dl>
            @for(Chapter.Fact fact : chapter.facts())
                <dt>${fact.label()}</dt><dd class="${HtmlReport.classes(fact.value())}">@template.cell(fact.value())</dd>
            @endfor
        </dl>
        @if(!chapter.rows().isEmpty())
            <table>
                <thead><tr>
                    @for(Chapter.ReportColumn column : chapter.columns())
                        <th scope="col" style="width: ${HtmlReport.width(column, chapter)}">${column.heading()}</th>
                    @endfor
                </tr></thead>
                <tbody>
                    @for(List<ReportCell> row : chapter.rows())
                        <tr>@for(ReportCell cell : row)<td class="${HtmlReport.classes(cell)}">@template.cell(cell)</td>@endfor</tr>
                    @endfor
                </tbody>
            </table>
        @endif
        @for(String paragraph : chapter.paragraphs())
            <p>${paragraph}</p>
        @endfor
    </section>
@endfor
</body>
</html>
