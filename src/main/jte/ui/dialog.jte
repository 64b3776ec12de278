@import gg.jte.Content
@param String id
@param String title
@param Content content
<%-- Opened by any button with data-opens="its id", and closed by one with data-closes or by Escape. --%>
<dialog id="${id}" aria-labelledby="${id}-title">
    <h2 id="${id}-title">${title}</h2>
    ${content}
</dialog>
