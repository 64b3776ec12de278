@import gg.jte.Content
@param ConsoleUrl action
@param String id = "filters"
@param String results = "results"
@param boolean whileTyping = true
@param Content content
<%-- Any change asks for the same page again, takes its results, and puts the new address in the address bar. --%>
<form id="${id}" class="filters" action="${action.url()}" hx-get="${action.url()}" hx-trigger="submit, ${whileTyping ? "input" : "change"} delay:250ms" hx-target="#${results}" hx-select="#${results}" hx-swap="outerHTML" hx-replace-url="true" hx-sync="this:replace">
    ${content}
    <button hidden>Apply</button>
</form>
