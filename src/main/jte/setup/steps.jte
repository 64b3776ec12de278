@import org.billwright.ledger.admin.CompanySetup.SetupState
@import org.billwright.ledger.admin.CompanySetup.SetupStep
@import org.billwright.web.auth.Permission
@import org.billwright.web.console.ui.PageRequest
@param PageRequest request
@param SetupGuide guide
!{SetupStep here = guide.here();}
!{boolean onStep = here != null && here != SetupStep.FILES;}
!{SetupGuide.StepLink next = guide.after(onStep ? here : null);}
@if(here == null || (guide.underWay() && request.caller().may(Permission.SUBMIT)))
    <section class="card" aria-label="Set-up">
        <header>
            <h2>Set up Billwright <span class="hint">Each step can be skipped, and done later.</span></h2>
            @if(request.caller().may(Permission.SUBMIT))
                <div class="actions">
                    @if(onStep && guide.of(here).state() != SetupState.DONE)
                        <button class="small" hx-post="${SetupPages.LINK.then(here, "skip").url()}" hx-swap="none">Skip this step</button>
                    @elseif(next.step() != here && next.state() == SetupState.TO_DO)
                        <a class="button small primary" href="${next.link().url()}">Next: ${next.title()}</a>
                    @endif
                </div>
            @endif
        </header>
        <ol class="setup">
            @for(SetupGuide.StepLink step : guide.steps())
                <li aria-current="${step.step() == (onStep ? here : next.step()) ? "step" : null}">
                    <div class="spread">
                        @if(step.step() == SetupStep.ROSTER && !request.caller().may(Permission.SUBMIT))
                            <strong>${step.title()}</strong>
                        @else
                            <a class="strong" href="${step.link().url()}">${step.title()}</a>
                        @endif
                        @template.ui.badge(step.tone(), step.status())
                    </div>
                    <p class="hint">${step.purpose()}</p>
                </li>
            @endfor
        </ol>
    </section>
@endif
