@import org.billwright.web.console.ui.PageRequest
@param PageRequest request
!{String path = request.here().path();}
<nav class="tabs" aria-label="History">
    <a href="/history" aria-current="${path.equals("/history") ? "page" : null}">Transactions</a>
    <a href="/history/files" aria-current="${path.equals("/history/files") ? "page" : null}">Files</a>
    <a href="/history/decisions" aria-current="${path.equals("/history/decisions") ? "page" : null}">Decisions</a>
</nav>
