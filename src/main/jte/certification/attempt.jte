@import org.billwright.certification.grading.Attempt
@import org.billwright.web.console.ui.Tone
@param CertificationView view
@param Attempt attempt
@param Tone tone
<div class="attempt">
    @if(!attempt.problems().isEmpty())
        <ul class="problems ${tone.label()}">@for(String problem : attempt.problems())<li>${problem}</li>@endfor</ul>
    @endif
    @template.certification.citation(view, attempt.transaction())
    @if(attempt.acknowledgment() != null)
        @template.certification.citation(view, attempt.acknowledgment())
    @endif
</div>
