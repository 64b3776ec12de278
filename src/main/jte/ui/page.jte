@import gg.jte.Content
@import java.util.List
@param PageRequest request
@param String title
@param Section section = null
@param List<Breadcrumb> crumbs = java.util.List.of()
@param Content status = null
@param Content lead = null
@param Content actions = null
@param Content content
@template.ui.document(request = request, title = title, content = @`
    <a class="skip" href="#main">Skip to the content</a>
    <header class="top">
        <a class="brand" href="/"><img src="${Asset.ICON.url()}" alt="" width="24" height="24">Billwright</a>
        <nav aria-label="Main">
            @for(Section each : Section.values())
                <a href="${each.path()}" aria-current="${each == section ? "page" : null}">${each.title()}</a>
            @endfor
        </nav>
        <form class="find" role="search" action="/history">
            @template.ui.icon(Icon.SEARCH)
            <input id="find" type="search" name="text" placeholder="Account or reference" aria-label="Find an account or a reference" aria-keyshortcuts="/">
        </form>
        @if(request.caller().signedIn())
            <form class="who" method="post" hx-post="/sign-out">
                <span>${request.caller().name()}</span>
                <button class="plain">Sign out</button>
            </form>
        @endif
    </header>
    <main id="main" tabindex="-1">
        @if(!crumbs.isEmpty())
            <nav class="crumbs" aria-label="Breadcrumb">
                @for(Breadcrumb crumb : crumbs)
                    <a href="${crumb.link().url()}">${crumb.title()}</a>
                @endfor
            </nav>
        @endif
        <div class="heading">
            <div>
                <div class="title"><h1>${title}</h1>${status}</div>
                @if(lead != null)
                    <p class="lead">${lead}</p>
                @endif
            </div>
            @if(actions != null)
                <div class="actions">${actions}</div>
            @endif
        </div>
        !{String done = request.inPlace() ? null : request.takeNotice();}
        @if(done != null)
            @template.ui.notice(tone = Tone.GOOD, content = @`<p>${done}</p>`)
        @endif
        <div id="failure" class="failure" role="alert"></div>
        ${content}
    </main>
    <footer class="foot small"><a href="/setup">Set-up</a> · <a href="${ConsoleUrls.COMPANY.url()}">Company</a> · <a href="${ConsoleUrls.UTILITIES.url()}">Utilities</a> · <a href="/api-docs">The API, for programs</a></footer>
`)
