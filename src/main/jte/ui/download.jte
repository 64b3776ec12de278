@param ConsoleUrl link
@param String label
@param boolean primary = false
<a class="${primary ? "button primary" : "button"}" href="${link.url()}">@template.ui.icon(Icon.DOWNLOAD)${label}</a>
