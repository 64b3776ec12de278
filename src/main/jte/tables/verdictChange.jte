@import org.billwright.facts.Verdict
@param Verdict before
@param Verdict after
<span class="nowrap">@if(before == after)<span class="muted">still</span>@else@template.ui.verdict(before) <span class="muted">to</span>@endif @template.ui.verdict(after)</span>
