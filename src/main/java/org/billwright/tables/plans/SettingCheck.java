package org.billwright.tables.plans;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.billwright.tables.TableProblem;
import org.billwright.tables.Tables;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.TableCheck;
import org.billwright.tables.sheets.MisreadCellException;

/** Finds a {@link Setting} that no utility's row can have, such as {@code market=ny} where the market is NY. */
record SettingCheck(Column<?> column, Function<Row, List<Setting>> settings) implements TableCheck {
    @Override
    public List<TableProblem> problems(List<Row> rows, Tables tables) {
        return rows.stream()
                .flatMap(row -> settings.apply(row).stream()
                        .flatMap(setting -> fault(setting, tables).stream())
                        .map(message -> row.problem(column, message)))
                .toList();
    }

    private static Optional<String> fault(Setting setting, Tables tables) {
        try {
            String standard = tables.utilities().spelling(setting.column(), setting.value());
            return standard.equals(setting.value())
                    ? Optional.empty()
                    : Optional.of("%s would match no utility's %s. Write %s."
                            .formatted(MisreadCellException.quote(setting.value()), setting.column(), standard));
        } catch (MisreadCellException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
