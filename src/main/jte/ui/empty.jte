@import gg.jte.Content
@param String title
@param Icon icon = org.billwright.web.console.ui.Icon.FILE
@param Content content
<div class="empty">
    @template.ui.icon(icon)
    <h2>${title}</h2>
    ${content}
</div>
