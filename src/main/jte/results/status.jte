@param StandingView status
@template.ui.badge(status.tone(), status.word())
@if(status.note() != null)<span class="hint">${status.note()}</span>@endif
