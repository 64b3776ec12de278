@import org.billwright.facts.IntervalSeries
@import org.billwright.facts.Reading
@import org.billwright.facts.Usage
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.Pager
@import org.billwright.web.console.ui.Tone
@param DocumentView document
@param Usage usage
!{FindingsBySegment findingsBySegment = document.findings();}
!{Pager pager = document.rows(usage.readings().size());}
!{Pager charts = document.charts(usage.intervals().size());}
@for(IntervalSeries series : charts.slice(usage.intervals()))
    @if(!series.readings().isEmpty())
        !{IntervalChart drawn = IntervalChart.of(series);}
        !{String title = TransactionLabels.unit(series.uom()) + " in each " + series.minutes() + " minutes, " + (series.meter() == null ? "for the account" : "meter " + series.meter());}
        <figure class="body">
            <figcaption>
                <h3>${title}</h3>
                <p class="hint">${Formats.count(series.readings().size(), "reading")}, ${Formats.number(series.missing())} missing, ${Formats.number(series.repeated())} repeated.${drawn.each() > 1 ? " Each column is the largest of " + drawn.each() + "." : ""}</p>
            </figcaption>
            @template.ui.chart(drawn.chart(), Tone.INFO, title)
        </figure>
    @endif
@endfor
@template.ui.pager(charts, "charts")
@if(!usage.readings().isEmpty())
    <div class="scroll">
        <table>
            <thead><tr><th>Meter</th><th>Period</th><th>Register</th><th class="number">Quantity</th></tr></thead>
            <tbody>
            @for(Reading reading : pager.slice(usage.readings()))
                <tr class="${FindingsBySegment.mark(findingsBySegment.on(reading.place().segment()))}">
                    <td class="id">${reading.meter() == null ? Formats.title(reading.level()) : reading.meter()}@template.results.findingMarkers(findingsBySegment.on(reading.place().segment()))</td>
                    <td>${Formats.period(reading.period())}</td>
                    <td>${TransactionLabels.code("MEA", 7, reading.register())}@if(reading.received())<span class="hint">Sent to the grid</span>@endif</td>
                    <td class="number">${Formats.number(reading.quantity())}<span class="hint">${TransactionLabels.unit(reading.uom())}</span></td>
                </tr>
            @endfor
            </tbody>
        </table>
    </div>
    @template.ui.pager(pager, "readings")
@endif
