@import java.util.List
@import org.billwright.ledger.evaluations.Reply
@import org.billwright.web.console.ui.ConsoleUrls
@import org.billwright.web.console.ui.Icon
@param ResultFinder.File file
@param boolean urged
@for(List<Reply> parts : file.replies())
    !{String set = parts.get(0).set();}
    !{boolean primary = urged && !set.equals("997") && !file.evaluation().voided();}
    @if(parts.size() == 1)
        @template.ui.download(link = ConsoleUrls.reply(file.evaluation().id(), parts.get(0)), label = "Download " + set, primary = primary)
    @else
        <button class="${primary ? "primary" : null}" data-opens="replies-${set}">@template.ui.icon(Icon.DOWNLOAD)Download ${set}s</button>
        @template.ui.dialog(id = "replies-" + set, title = "One " + set + " file for each partner", content = @`
            <div class="form">
                <div class="actions">
                    @for(Reply reply : parts)
                        @template.ui.download(link = ConsoleUrls.reply(file.evaluation().id(), reply), label = "To " + reply.receiver())
                    @endfor
                </div>
                <div class="actions end"><button data-closes>Close</button></div>
            </div>
        `)
    @endif
@endfor
