@import org.billwright.certification.grading.Attestation
@import org.billwright.certification.grading.FrameGrade
@import org.billwright.web.console.ui.PageRequest
@param PageRequest request
@param WorksheetView page
@param Attestation.Type type
!{boolean waiver = type == Attestation.Type.WAIVER;}
@template.ui.dialog(id = type.label(), title = (waiver ? "Waive " : "Record a manual step of ") + page.grade().id(), content = @`
    @template.ui.form(action = page.address().then(type), content = @`
        <p class="hint">
            @if(waiver)
                What is waived is no longer owed. The report shows the reason.
            @else
                For what EDI cannot show, such as a penny test or a printed bill. It cannot pass a transaction that is missing or wrong.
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
        <label class="field">${waiver ? "Reason" : "What was seen"}<textarea name="note" rows="3" required></textarea></label>
        @template.certification.authorField(request, waiver ? "Waive" : "Record")
    `)
`)
