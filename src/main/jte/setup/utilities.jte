@import org.billwright.ledger.admin.CompanySetup.SetupState
@import org.billwright.ledger.admin.CompanySetup.SetupStep
@import org.billwright.tables.UtilityProfile
@import org.billwright.web.auth.Permission
@import org.billwright.web.console.ui.ConsoleUrls
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param UtilityPages.UtilityList page
!{boolean mayAdd = page.publishes() && request.caller().may(Permission.PUBLISH);}
@template.ui.page(request = request, title = "Utilities", crumbs = java.util.List.of(SetupPages.CRUMB), lead = @`A file is judged by the rules of the utility whose DUNS number it carries. A file with any other number is left unchecked.`, content = @`
    @template.setup.steps(request, page.setup())
    <section class="card">
        <header>
            <h2>Are yours all here?</h2>
            <div class="actions">
                @if(mayAdd)<a class="button" href="${ConsoleUrls.NEW_UTILITY.url()}">Add a utility</a>@endif
                @if(request.caller().may(Permission.SUBMIT) && page.setup().of(SetupStep.UTILITIES).state() != SetupState.DONE)
                    <button class="primary" hx-post="${SetupPages.LINK.then("utilities", "done").url()}" hx-swap="none">Ours are all listed</button>
                @endif
            </div>
        </header>
        <div class="scroll">
            <table>
                <thead><tr><th>Utility</th><th>Market</th><th>DUNS numbers</th><th>Id</th>@if(mayAdd)<th><span class="unseen">Actions</span></th>@endif</tr></thead>
                <tbody>
                @for(UtilityProfile utility : page.utilities())
                    <tr>
                        <td>${utility.name()}</td>
                        <td>${utility.market()}</td>
                        <td>@if(utility.duns().isEmpty())@template.ui.badge(Tone.UNKNOWN, "None yet")@else${String.join(", ", utility.duns())}@endif</td>
                        <td><code>${utility.id()}</code></td>
                        @if(mayAdd)<td class="number"><a href="${ConsoleUrls.NEW_UTILITY.with("id", utility.id()).url()}" aria-label="Add a number to ${utility.name()}">Add a number</a></td>@endif
                    </tr>
                @endfor
                </tbody>
            </table>
        </div>
        <footer>
            @if(!mayAdd)@template.setup.cannotAdd(page.publishes())@endif
            How each does business is in <a href="${Section.TABLES.link().then("utilities").url()}">the utilities table</a>.
        </footer>
    </section>
`)
