package org.billwright.web.console.tables;

import java.util.List;
import java.util.Objects;
import org.billwright.ledger.admin.TableDraft;
import org.billwright.publishing.OpenDraft;
import org.billwright.publishing.Publisher;
import org.billwright.publishing.RowChange;
import org.billwright.tables.Grid;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.TableProblem;
import org.billwright.tables.schema.Table;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pages;

/** One table of a draft, as a grid of fields. */
record EditorPages(DraftSupport drafts) implements Pages {
    /** The problems are this table's, and each of its columns has a list of choices to offer. */
    record View(
            TableDraft draft,
            GridPage rows,
            List<List<String>> choices,
            List<RowChange> changes,
            List<TableProblem> problems) {
        ConsoleUrl address() {
            return TableLinks.editor(draft, rows.table().name());
        }

        List<TableProblem> problems(int row) {
            return problems.stream()
                    .filter(problem -> Objects.equals(problem.row(), row))
                    .toList();
        }

        boolean faulty(int row, String column) {
            return problems(row).stream().anyMatch(problem -> column.equals(problem.column()));
        }

        boolean changed(int row, String column) {
            return changes.stream()
                    .filter(change -> change.row() == row && change.change() != RowChange.Change.REMOVED)
                    .anyMatch(change -> change.cells().stream()
                            .anyMatch(cell -> cell.column().equals(column)));
        }
    }

    private static final String PATH = "/tables/drafts/{id}/tables/{name}";
    private static final int MAX_CHOICES = 500;

    @Override
    public void addTo(Router routes) {
        routes.get(PATH, this::show, Permission.EDIT_TABLES);
        routes.post(PATH, this::save, Permission.EDIT_TABLES);
    }

    private void show(PageRequest request) {
        Table<?> table = TableCatalog.named(request.pathParam("name"));
        OpenDraft draft = unsaved(request)
                ? drafts.store()
                        .blank(drafts.publisher().inForce(), request.caller().name())
                : drafts.store().get(request.pathParam("id"));
        request.show(
                "tables/editor",
                new View(
                        draft.stored(),
                        GridPage.of(request.here(), GridPage.query(request), table, draft.grid(table), Grid::rowNumber),
                        table.columns().stream()
                                .map(column -> draft.base().tables().choices(column).stream()
                                        .limit(MAX_CHOICES)
                                        .toList())
                                .toList(),
                        draft.changes(table),
                        problems(draft, table)));
    }

    /** Keeps what was typed even if it has problems, and then goes to the first of them. */
    private void save(PageRequest request) {
        Table<?> table = TableCatalog.named(request.pathParam("name"));
        Publisher publisher = drafts.publisher();
        OpenDraft before = unsaved(request)
                ? drafts.store()
                        .blank(
                                publisher.base(DraftSupport.number(request, "basedOn")),
                                request.caller().name())
                : drafts.shownDraft(request);
        OpenDraft draft =
                drafts.store().save(before, List.of(GridForm.apply(request.ctx().formParamMap(), before.grid(table))));
        ConsoleUrl editor = TableLinks.editor(draft.stored(), table.name());
        List<TableProblem> problems = problems(draft, table);
        if (!problems.isEmpty()) {
            // Without the row's fragment, since a browser would not load a page again to which only that was added.
            request.redirect(editor.with("row", problems.get(0).row()));
        } else if (request.field("review") != null) {
            request.redirect(TableLinks.draft(draft.stored()));
        } else {
            request.redirect(
                    editor.with("text", request.field("text")).with("page", request.field("page")),
                    "Saved in the draft. Nothing changes until it is published.");
        }
    }

    private static boolean unsaved(PageRequest request) {
        return request.pathParam("id").equals(TableLinks.NEW);
    }

    private static List<TableProblem> problems(OpenDraft draft, Table<?> table) {
        return DraftSupport.problems(draft).stream()
                .filter(problem -> problem.table().equals(table.name()))
                .toList();
    }
}
