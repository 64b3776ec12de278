@import org.billwright.certification.grading.Attestation
@import org.billwright.certification.grading.FrameGrade
@import org.billwright.web.console.ui.PageRequest
@param PageRequest request
@param WorksheetView page
@param Attestation.Type type
!{boolean record = type == Attestation.Type.RECORD; String verb = record ? "Record" : type == Attestation.Type.WAIVER ? "Waive" : "Fail";}
@template.ui.dialog(id = "add-" + type.label(), title = verb + (record ? " a manual step of " : " ") + page.grade().id(), content = @`
    @template.ui.form(action = page.address().then(type), content = @`
        <p class="hint">
            @if(type == Attestation.Type.FAILURE)
                For a fault that the files do not show, such as a wrong printed bill. It stands until you withdraw it.
            @elseif(type == Attestation.Type.WAIVER)
                What is waived is no longer owed. The report shows the reason.
            @else
                For what the files do not show, such as a penny test, a printed bill or why a frame in doubt is right. It cannot pass a transaction that is missing or wrong.
            @endif
        </p>
        <label class="field">Frame
            <select name="frame">
                <option value="">The whole scenario</option>
                @for(FrameGrade frame : page.grade().frames())
                    <option value="${frame.frame().id()}">${frame.frame().id()}: ${frame.frame().row().description()}</option>
                @endfor
            </select>
        </label>
        <label class="field">Date<input type="date" name="date" value="${page.today().toString()}" max="${page.today().toString()}" required></label>
        <label class="field">${record ? "What was seen" : "Reason"}<textarea name="note" rows="3" required></textarea></label>
        @template.certification.authorField(request, verb)
    `)
`)
