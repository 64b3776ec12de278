@import org.billwright.output.Formats
@param Pager pager
@param String noun
@if(pager.last() > 1)
    <nav class="pager" aria-label="Pages of ${noun}">
        <span>${Formats.number(pager.offset() + 1)} to ${Formats.number(pager.end())} of ${Formats.number(pager.total())} ${noun}</span>
        <div>
            @if(pager.number() > 1)
                <a rel="prev" href="${pager.url(pager.number() - 1)}" aria-label="Previous page">@template.ui.icon(Icon.BACK)</a>
            @endif
            !{int before = 0;}
            @for(int number : pager.offered())
                @if(number > before + 1)
                    <span aria-hidden="true">…</span>
                @endif
                <a href="${pager.url(number)}" aria-current="${number == pager.number() ? "page" : null}">${Formats.number(number)}</a>
                !{before = number;}
            @endfor
            @if(pager.number() < pager.last())
                <a rel="next" href="${pager.url(pager.number() + 1)}" aria-label="Next page">@template.ui.icon(Icon.FORWARD)</a>
            @endif
        </div>
    </nav>
@endif
