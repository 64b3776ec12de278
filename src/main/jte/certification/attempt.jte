@import org.billwright.certification.grading.Attempt
@param Dossier dossier
@param Attempt attempt
<div class="attempt">
    @template.certification.citation(dossier, attempt.transaction())
    @if(attempt.acknowledgment() != null)
        @template.certification.citation(dossier, attempt.acknowledgment())
    @endif
    @if(!attempt.problems().isEmpty())
        <ul>@for(String problem : attempt.problems())<li>${problem}</li>@endfor</ul>
    @endif
</div>
