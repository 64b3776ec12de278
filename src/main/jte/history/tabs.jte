@param boolean files
<nav class="tabs" aria-label="History">
    <a href="/history" aria-current="${files ? null : "page"}">Transactions</a>
    <a href="/history/files" aria-current="${files ? "page" : null}">Files</a>
</nav>
