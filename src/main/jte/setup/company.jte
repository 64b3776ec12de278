@import org.billwright.facts.Role
@import org.billwright.ledger.admin.Company
@import org.billwright.output.Formats
@import org.billwright.web.auth.Permission
@import org.billwright.web.console.ui.ConsoleUrls
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param CompanyPages.CompanyPage page
!{Company company = page.latest() == null ? null : page.latest().company();}
!{String duns = company == null ? null : String.join(", ", company.duns());}
!{String range = company == null || company.replyNumbers() == null ? null : company.replyNumbers().toString();}
@template.ui.page(request = request, title = "Company", crumbs = java.util.List.of(SetupPages.CRUMB), lead = @`Files sent to your company are answered. Your own files are checked, and get no reply. A change counts from the next file.`, content = @`
    @template.setup.steps(request, page.setup())
    @if(page.serverAs() != null)
        @template.ui.notice(tone = Tone.WARN, content = @`<p>This server was started with <code>--as ${page.serverAs()}</code>, so it answers for that number, whatever is saved here.</p>`)
    @endif
    <section class="card narrow">
        @if(request.caller().may(Permission.PUBLISH))
            <div class="body">
                @template.ui.form(action = ConsoleUrls.COMPANY, content = @`
                    <label class="field">Company name
                        <input name="name" value="${company == null ? null : company.name()}" required maxlength="200" autocomplete="organization">
                    </label>
                    <label class="field">DUNS numbers
                        <input name="duns" value="${duns}" required autocomplete="off" spellcheck="false">
                        <span class="hint">As your files give them: nine digits, with any suffix. Put commas between several.</span>
                    </label>
                    <fieldset>
                        <legend>We are</legend>
                        <div class="fields">
                            <label class="choice"><input type="radio" name="role" value="supplier" required checked="${company != null && company.role() == Role.SUPPLIER}"><span>A supplier<span class="hint">An ESCO or EGS that sells energy.</span></span></label>
                            <label class="choice"><input type="radio" name="role" value="utility" checked="${company != null && company.role() == Role.UTILITY}"><span>A utility<span class="hint">It delivers the energy and reads the meters.</span></span></label>
                        </div>
                    </fieldset>
                    <label class="field">Control numbers for replies (optional)
                        <input name="replyNumbers" value="${range}" autocomplete="off">
                        <span class="hint">If another system also sends your files, give a range that it never uses, such as 900000000-999999999.</span>
                    </label>
                    <div class="actions"><button class="primary">Save the company</button></div>
                `)
            </div>
        @elseif(company == null)
            @template.ui.empty(title = "No company has been set", content = @`<p>Setting it needs the role publish. Ask whoever runs this server.</p>`)
        @else
            <div class="body">
                <dl class="facts">
                    @template.ui.fact(label = "Company name", value = company.name())
                    @template.ui.fact(label = "DUNS numbers", value = duns)
                    @template.ui.fact(label = "Role", value = Formats.title(company.role()))
                    @template.ui.fact(label = "Control numbers for replies", value = range)
                </dl>
                <p class="hint">Changing it needs the role publish.</p>
            </div>
        @endif
        @if(company != null)
            <footer>Saved ${Formats.time(page.latest().at())} by ${page.latest().author()}</footer>
        @endif
    </section>
`)
