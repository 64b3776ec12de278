@import java.math.BigDecimal
@import org.billwright.output.Formats
@param Chart chart
@param Tone tone
@param String summary
<div class="chart ${tone.label()}">
    <svg height="${Chart.HEIGHT}" role="group" aria-label="${summary}">
        @for(BigDecimal value : chart.scale())
            !{long y = chart.y(value.doubleValue());}
            <line class="${value.signum() == 0 ? "axis" : null}" x1="0" x2="100%" y1="${y}" y2="${y}"/>
            <text x="-8" y="${y + 4}" text-anchor="end">${Formats.number(value)}</text>
        @endfor
        @for(Chart.Column column : chart.columns())
            <a href="${column.link() == null ? null : column.link().url()}"><title>${column.title()}</title><rect x="${Chart.percent(column.from())}" width="${Chart.percent(column.to() - column.from())}" y="${chart.top(column)}" height="${chart.height(column)}"/></a>
        @endfor
        @for(Chart.Label label : chart.labels())
            <text x="${Chart.percent(label.at())}" y="${Chart.HEIGHT + 18}" text-anchor="middle">${label.text()}</text>
        @endfor
    </svg>
</div>
