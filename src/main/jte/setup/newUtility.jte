@import org.billwright.tables.Market
@import org.billwright.tables.UtilityProfile
@import org.billwright.web.auth.Permission
@import org.billwright.web.console.ui.Breadcrumb
@import org.billwright.web.console.ui.ConsoleUrls
@import org.billwright.web.console.ui.PageRequest
@param PageRequest request
@param UtilityPages.UtilityForm page
!{boolean judges = page.waiting() != null && request.caller().may(Permission.SUBMIT);}
@template.ui.page(request = request, title = "Add a utility", crumbs = java.util.List.of(SetupPages.CRUMB, new Breadcrumb("Utilities", ConsoleUrls.UTILITIES)), lead = @`Tell Billwright which utility a DUNS number belongs to, so that its files are judged.`, content = @`
    <section class="card narrow">
        @if(page.publishes() && request.caller().may(Permission.PUBLISH))
            <div class="body">
                @template.ui.form(action = page.action(), id = "utility", followed = judges, content = @`
                    <label class="field">DUNS number
                        <input name="duns" value="${page.duns()}" required autocomplete="off" spellcheck="false">
                        <span class="hint">@if(page.waiting() != null && page.name() != null)The file gives it for ${page.name()}.@else As its files give it: nine digits, with any suffix.@endif</span>
                    </label>
                    <label class="field">Whose is it?
                        <select name="id">
                            <option value="">A utility that is not listed yet</option>
                            @for(UtilityProfile utility : page.utilities())
                                <option value="${utility.id()}" selected="${utility.id().equals(page.chosen())}">${utility.name()}</option>
                            @endfor
                        </select>
                    </label>
                    <div class="fields unlisted">
                        <label class="field">Name
                            <input name="name" value="${page.name()}" maxlength="200" autocomplete="off">
                        </label>
                        <label class="field">Market
                            <select name="market">
                                <option value="">Choose one</option>
                                @for(Market market : page.markets())
                                    <option value="${market.id()}">${market.name()}</option>
                                @endfor
                            </select>
                            <span class="hint">Its files are judged by that market's rules.</span>
                        </label>
                    </div>
                    <div class="actions">
                        <button class="primary">${judges ? "Add it and judge again" : "Add it"}</button>
                        <a class="button" href="${page.back().url()}">Cancel</a>
                    </div>
                `)
            </div>
            <footer>This publishes a new version of the tables, for everyone, even from a trial. It can be undone under <a href="/tables/versions">Tables, Versions</a>.</footer>
        @else
            @template.ui.empty(title = "A utility cannot be added here", content = @`<p>@template.setup.cannotAdd(page.publishes())</p>`)
        @endif
    </section>
`)
