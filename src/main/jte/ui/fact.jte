@param String label
@param String value
@param ConsoleUrl link = null
@param boolean wide = false
@if(value != null && !value.isEmpty())
    <div class="${wide ? "wide" : null}">
        <dt>${label}</dt>
        <dd>@if(link == null)${value}@else<a href="${link.url()}">${value}</a>@endif</dd>
    </div>
@endif
