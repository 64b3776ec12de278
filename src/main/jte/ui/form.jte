@import gg.jte.Content
@param ConsoleUrl action
@param String id = null
@param String target = null
@param String confirm = null
@param boolean files = false
@param boolean followed = false
@param Content content
<%-- A followed form sends a ticket, under which the server tells how far its work has come. --%>
!{String ticket = followed ? java.util.UUID.randomUUID().toString() : null;}
<%-- Posts in the background, so that an error is shown in the form with all that was typed still there. --%>
<form id="${id}" class="form" method="post" hx-post="${(followed ? action.with("ticket", ticket) : action).url()}" data-ticket="${ticket}" hx-target="${target}" hx-swap="${target == null ? "none" : "innerHTML"}" hx-confirm="${confirm}" hx-encoding="${files ? "multipart/form-data" : null}" hx-sync="this:drop">
    ${content}
    @if(files || followed)
        <label class="progress" hidden><span data-progress-text>Sending</span><progress max="1"></progress></label>
    @endif
    <div class="failure" role="alert"></div>
</form>
