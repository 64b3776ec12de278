@import java.util.List
@import org.billwright.output.Formats
@import org.billwright.tables.TableCatalog
@import org.billwright.web.auth.Permission
@import org.billwright.web.console.ui.Breadcrumb
@import org.billwright.web.console.ui.ConsoleUrl
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param VersionPages.View page
!{var version = page.publication().version();}
!{int number = version.number();}
!{ConsoleUrl link = TableLinks.version(number);}
!{boolean restorable = !page.restoring().none();}
!{boolean inForce = number == page.inForce();}
@template.ui.page(request = request, title = "Version " + number, section = Section.TABLES, crumbs = List.of(Section.TABLES.crumb(), new Breadcrumb("Versions", TableLinks.VERSIONS)), status = @`
    @template.ui.badge(inForce ? Tone.GOOD : Tone.OFF, inForce ? "In force" : "No longer in force")
`, lead = @`
    @if(version.publishedAt() != null)Published ${Formats.time(version.publishedAt())} by ${version.author()}${version.comment().isEmpty() ? "." : ":"}@endif ${version.comment()}
`, actions = @`
    @template.ui.download(link = TableLinks.WORKBOOK.with("version", number), label = "Download the workbook")
    @if(restorable && request.caller().may(Permission.PUBLISH))
        <button class="primary" data-opens="restore">Restore this version</button>
    @endif
`, content = @`
    @if(number > 0)
        <section class="card">
            <header>
                <h2>What it changed from <a href="${TableLinks.version(number - 1).url()}">version ${number - 1}</a></h2>
                @if(version.restoredFrom() != null)<span class="hint">It restores version ${version.restoredFrom()}.</span>@endif
            </header>
            @template.tables.changes(difference = page.publication().difference(), grid = table -> TableLinks.table(table).with("ruleSet", number))
        </section>
    @endif
    @if(restorable)
        <section class="card">
            <header>
                <h2>What restoring it would change in version ${page.inForce()}</h2>
                @if(request.caller().may(Permission.EDIT_TABLES))
                    @template.ui.form(action = link.then("draft"), content = @`<button class="small">Make it a draft, to preview its impact</button>`)
                @endif
            </header>
            @template.tables.changes(difference = page.restoring(), grid = table -> TableLinks.table(table).with("ruleSet", number))
        </section>
        @template.ui.dialog(id = "restore", title = "Restore version " + number + "?", content = @`
            @template.ui.form(action = link.then("restore"), content = @`
                <p>Its tables are published again as version ${page.inForce() + 1}, and judge the next file that arrives. Past verdicts stay as they are.</p>
                @template.tables.authorFields(request)
                <div class="actions end"><button type="button" data-closes>Cancel</button><button class="primary">Restore</button></div>
            `)
        `)
    @endif
    <section class="card">
        <header><h2>Its tables</h2></header>
        <div class="body">
            <div class="row">
                @for(var table : TableCatalog.ALL)
                    <a class="button small" href="${TableLinks.table(table.name()).with("ruleSet", number).url()}">${TableLinks.title(table.name())}</a>
                @endfor
            </div>
        </div>
    </section>
`)
