package org.billwright.tables.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook, streamed. */
public final class WorkbookSheet implements Sheet {
    private static final int MAX_COLUMNS = 16_384;

    private final WorkbookFile workbook;
    private final String name;
    private final String part;
    private final boolean hidden;
    private @Nullable MergedCells merged;

    WorkbookSheet(WorkbookFile workbook, String name, String part, boolean hidden) {
        this.workbook = workbook;
        this.name = name;
        this.part = part;
        this.hidden = hidden;
    }

    public String name() {
        return name;
    }

    public boolean hidden() {
        return hidden;
    }

    @Override
    public String place() {
        return workbook.name() + ", sheet " + name;
    }

    @Override
    public Stream<SheetRow> lines() {
        MergedCells merges = workbook.reading(this::merged);
        XmlPart xml = workbook.reading(() -> new XmlPart(workbook.open(part)));
        AtomicInteger lastRow = new AtomicInteger();
        return Stream.generate(() -> workbook.reading(() -> next(xml, lastRow)))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .map(merges.filler())
                .onClose(xml::close);
    }

    private MergedCells merged() throws IOException {
        if (merged == null) {
            try (InputStream in = workbook.open(part)) {
                merged = new MergedCells(in);
            }
        }
        return merged;
    }

    private Optional<SheetRow> next(XmlPart xml, AtomicInteger lastRow) throws XMLStreamException {
        for (String element = xml.next(); element != null; element = xml.next()) {
            if (element.equals("row")) {
                String number = xml.attribute("r");
                lastRow.set(number.isEmpty() ? lastRow.get() + 1 : Integer.parseInt(number));
                return Optional.of(new SheetRow(lastRow.get(), cells(xml)));
            }
        }
        return Optional.empty();
    }

    private List<Cell> cells(XmlPart xml) throws XMLStreamException {
        List<Cell> cells = new ArrayList<>();
        int position = -1;
        for (String element = xml.nextWithin("row"); element != null; element = xml.nextWithin("row")) {
            if (element.equals("c")) {
                position = position(xml.attribute("r"), position + 1);
                Cell cell = cell(xml);
                if (!cell.blank()) {
                    SheetRow.put(cells, position, cell);
                }
            }
        }
        return cells;
    }

    private Cell cell(XmlPart xml) throws XMLStreamException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String stored = "";
        String formula = null;
        for (String element = xml.nextWithin("c"); element != null; element = xml.nextWithin("c")) {
            switch (element) {
                case "v" -> stored = xml.text();
                case "is" -> stored = xml.richText("is");
                case "f" -> formula = xml.text();
                default -> {}
            }
        }
        if (stored.isEmpty()) {
            return formula == null || type.equals("str") ? Cell.of("") : Cell.Broken.uncalculated(formula);
        }
        return switch (type) {
            case "s" -> Cell.of(workbook.strings().get(Integer.parseInt(stored.strip())));
            case "str", "inlineStr" -> Cell.of(stored);
            case "b" -> Cell.of(stored.equals("0") || stored.equals("false") ? "FALSE" : "TRUE");
            case "e" -> Cell.Broken.error(stored);
            case "d" ->
                stored.matches("\\d{4}-\\d\\d-\\d\\d.*")
                        ? new Cell.Day(LocalDate.parse(stored.substring(0, 10)))
                        : Cell.of(stored);
            default ->
                workbook.formats().cell(Double.parseDouble(stored), style.isEmpty() ? 0 : Integer.parseInt(style));
        };
    }

    private static int position(String address, int otherwise) throws XMLStreamException {
        int column = 0;
        for (int i = 0; i < address.length() && Character.isLetter(address.charAt(i)) && column <= MAX_COLUMNS; i++) {
            column = column * 26 + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
        }
        int position = column == 0 ? otherwise : column - 1;
        if (position >= MAX_COLUMNS) {
            throw new XMLStreamException("no sheet has a cell " + address);
        }
        return position;
    }
}
