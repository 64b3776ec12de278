package org.billwright.certification.scenarios;

import java.util.ArrayList;
import java.util.List;
import org.billwright.facts.BillOption;
import org.billwright.facts.Kind;
import org.billwright.tables.plans.ConditionRow;
import org.billwright.tables.plans.FrameRow;

/** Puts a frame's cells into the words of a worksheet. */
final class FrameDescriptions {
    private FrameDescriptions() {}

    static String transaction(FrameRow row) {
        if (row.manual()) {
            return "no EDI";
        }
        String action = switch (row.action()) {
            case CANCEL -> " (cancel)";
            case RESTATE -> " (restated)";
            case REVERSE -> " (reversal)";
            case REISSUE -> " (reissue)";
            case REPEAT -> " (duplicate)";
            case REJECT -> " (reject)";
            case ORIGINAL, ACCEPT, ANSWER -> "";
        };
        return name(row) + action;
    }

    static String expected(Frame frame) {
        FrameRow row = frame.row();
        if (row.manual()) {
            return "A person records that it was done, with the date.";
        }
        List<String> demands = new ArrayList<>(links(row));
        BillOption billOption = row.billOption();
        if (billOption != null) {
            demands.add("gives the bill option as " + billOption.words());
        }
        if (!frame.conditions().isEmpty()) {
            demands.add("shows "
                    + Words.all(frame.conditions().stream()
                            .map(ConditionRow::meaning)
                            .toList()));
        }
        if (row.fault() != null && !row.faultUnseen()) {
            demands.add(
                    FrameRow.ANY.equals(row.fault()) ? "fails an acceptance check" : "fails the check " + row.fault());
        }
        if (!row.codes().isEmpty()) {
            demands.add("gives the reason " + Words.any(row.codes()));
        }
        return "The " + row.sender().words() + " sends" + article(row)
                + (row.target().isEmpty() ? transaction(row) : name(row))
                + (demands.isEmpty() ? "" : " that " + Words.all(demands)) + "."
                + (row.acknowledged() ? " The " + row.sender().other().words() + " returns a 997." : "");
    }

    private static String name(FrameRow row) {
        Kind kind = row.kind();
        return kind == null ? "X12 file" : kind.set() + " " + kind.words();
    }

    /** Set numbers are read aloud: an 810, a 248. */
    private static String article(FrameRow row) {
        Kind kind = row.kind();
        return kind == null || kind.set().startsWith("8") ? " an " : " a ";
    }

    private static List<String> links(FrameRow row) {
        List<String> links = new ArrayList<>();
        if (!row.target().isEmpty()) {
            String verb = switch (row.action()) {
                case ORIGINAL -> "refers to";
                case CANCEL, RESTATE, REVERSE, REISSUE, REPEAT, ACCEPT, REJECT, ANSWER ->
                    row.action().label() + "s";
            };
            links.add(verb + " " + Words.all(row.target()));
        }
        if (row.basedOn() != null && row.fault() == null) {
            links.add((row.kind() == Kind.INVOICE ? "bills " : "follows from ") + row.basedOn());
        }
        return links;
    }
}
