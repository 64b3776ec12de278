@import org.billwright.certification.grading.Attempt
@import org.billwright.certification.grading.FrameGrade
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.Tone
@param CertificationView view
@param FrameGrade frame
<tr id="${frame.frame().id()}">
    <th scope="row">${frame.frame().id()}<span class="hint">${Formats.title(frame.frame().row().sender())}</span></th>
    <td>@template.certification.status(frame.status())<span class="hint">${Formats.date(frame.completed())}</span></td>
    <td>${frame.frame().row().description()}<span class="hint">${frame.frame().expected()}</span></td>
    <td>
        @if(frame.evidence() == null)
            <p>${frame.found()}</p>
        @else
            @template.certification.attempt(view, frame.evidence(), Tone.of(frame.status()))
        @endif
        @if(frame.next() != null)
            <p><strong>Next:</strong> ${frame.next().action()}</p>
        @endif
        @for(String remark : frame.remarks())
            <p class="hint">Remark: ${remark}</p>
        @endfor
        @if(!frame.earlier().isEmpty())
            <details>
                <summary>${Formats.count(frame.earlier().size(), "earlier attempt")}</summary>
                @for(Attempt attempt : frame.earlier())
                    @template.certification.attempt(view, attempt, Tone.OFF)
                @endfor
            </details>
        @endif
    </td>
</tr>
