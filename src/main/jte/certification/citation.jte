@import org.billwright.certification.grading.Citation
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.ConsoleUrl
@param CertificationView view
@param Citation citation
!{ConsoleUrl file = view.file(citation);}
<p>
    <span class="tag">${citation.set()}</span> ${citation.reference()} in <a href="${file == null ? null : file.url()}">${citation.file()}</a>
    <span class="hint">
        @if(citation.sentAt() != null)${Formats.date(citation.sentAt().toLocalDate())} ${citation.sentAt().toLocalTime().toString()}, @endif
        @if(citation.interchange() != null)ISA ${citation.interchange()}, GS ${citation.group()}, @endif
        ST ${citation.control()}
    </span>
</p>
