@import java.util.List
@import org.billwright.facts.Finding
@import org.billwright.facts.Outcome
@import org.billwright.web.console.ui.Tone
@import org.billwright.x12.FunctionalGroup
@import org.billwright.x12.Segment
@param TransactionPage page
!{boolean named = page.anchor().named();}
!{char separator = page.excerpt().set().delimiters().element();}
<section class="card beside" id="segments">
    <header>
        <h2>Segments <span class="hint">select one to see its elements</span></h2>
        <a href="${page.anchor().here().with("named", named ? null : true).at("segments").url()}">${named ? "Close them all" : "Name every element"}</a>
    </header>
    <div class="segments">
        @for(Segment segment : page.segments())
            !{List<Finding> findings = page.findingsBySegment().on(segment);}
            !{List<ElementView> elements = ElementView.of(segment, page.findingsBySegment());}
            <details id="segment-${segment.position()}" class="${FindingsBySegment.mark(findings)}" open="${named || findings.stream().anyMatch(finding -> finding.outcome() != Outcome.NOT_CHECKED)}">
                <summary>
                    <span class="position">${segment.position()}</span>
                    <code><b>${segment.id()}</b>@for(ElementView element : elements.subList(0, segment.elements().size()))<i>${separator}</i><wbr><span class="${FindingsBySegment.mark(element.findings())}" title="${element.title()}">${element.value()}</span>@endfor</code>
                    <span class="caption">${ElementView.caption(segment)}</span>
                </summary>
                <dl>
                    @for(ElementView element : elements)
                        @if(!element.value().isEmpty() || !element.findings().isEmpty())
                            <div class="${FindingsBySegment.mark(element.findings())}">
                                <dt><code>${element.id()}</code> ${element.name()}</dt>
                                <dd>@if(element.value().isEmpty())Not sent@else<code>${element.value()}</code>@endif <span class="muted">${element.meaning()}</span></dd>
                            </div>
                        @endif
                    @endfor
                </dl>
                @for(Finding finding : findings)
                    <p class="${Tone.of(finding.outcome()).label()}">@template.ui.icon(Tone.of(finding.outcome()).icon())<span><strong>${TransactionLabels.outcome(finding.outcome())}:</strong> ${finding.message()}</span></p>
                @endfor
            </details>
        @endfor
    </div>
    @template.ui.pager(page.segmentPages(), "segments")
    @if(page.excerpt().set().group() != null)
        !{FunctionalGroup group = page.excerpt().set().group();}
        <footer>Sent by ${group.interchange().sender().id()} to ${group.interchange().receiver().id()} in interchange ${group.interchange().control()}, group ${group.control()}</footer>
    @endif
</section>
