@import org.billwright.web.console.ui.Asset
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param SignInPages.Form page
@template.ui.document(request = request, title = "Sign in", content = @`
    <main class="sign-in">
        <p class="brand"><img src="${Asset.ICON.url()}" alt="" width="32" height="32">Billwright</p>
        <div class="card">
            <form class="body" method="post" action="/sign-in">
                <h1>Sign in</h1>
                @if(page.refused())
                    @template.ui.notice(tone = Tone.BAD, content = @`<p>That is not a token in use here. It may have been mistyped or revoked.</p>`)
                @endif
                <input type="hidden" name="next" value="${page.next()}">
                <label class="field">Access token
                    <input type="password" name="token" autocomplete="current-password" required autofocus>
                    <span class="hint">Whoever runs this server issues tokens. Yours decides what you may do, and names you in the record.</span>
                </label>
                <button class="primary">Sign in</button>
            </form>
        </div>
    </main>
`)
