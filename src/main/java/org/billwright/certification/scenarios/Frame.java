package org.billwright.certification.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.BillOption;
import org.billwright.facts.Kind;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.ConditionRow;
import org.billwright.tables.plans.FrameRow;
import org.jspecify.annotations.Nullable;

/**
 * A frame as it stands for one utility and supplier.
 *
 * @param conditions those of the row's conditions that are asked here
 * @param optional whether the scenario can pass without it
 * @param open whether it, or one of its conditions, depends on a blank cell
 * @param waiver why the frame is not asked here, if it is not
 * @param remarks details that are waived, or that depend on a blank cell
 */
public record Frame(
        FrameRow row,
        List<ConditionRow> conditions,
        boolean optional,
        boolean open,
        @Nullable String waiver,
        List<String> remarks) {

    public String id() {
        return row.id();
    }

    public boolean waived() {
        return waiver != null;
    }

    public boolean asks(Condition condition) {
        return conditions.stream().anyMatch(asked -> asked.condition() == condition);
    }

    /** All that a worksheet says of the frame. */
    public String instructions() {
        if (waiver != null) {
            return waiver;
        }
        return Stream.of(
                        Stream.ofNullable(row.onlyWhen()).map(setting -> "Where " + setting + ":"),
                        Stream.of(row.description(), optional ? "This frame may be left out." : "", expected()),
                        remarks.stream())
                .flatMap(sentences -> sentences)
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** Such as "810 invoice (cancel)". */
    public String transaction() {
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
        return name() + action;
    }

    /** What must be true of the transaction for the frame to pass, in a sentence or two. */
    public String expected() {
        if (row.manual()) {
            return "A person records that it was done, with the date.";
        }
        List<String> demands = new ArrayList<>(links());
        BillOption billOption = row.billOption();
        if (billOption != null) {
            demands.add("gives the bill option as " + billOption.words());
        }
        if (!conditions.isEmpty()) {
            demands.add("shows "
                    + Words.all(conditions.stream().map(ConditionRow::meaning).toList()));
        }
        if (row.fault() != null && !row.faultUnseen()) {
            demands.add(
                    FrameRow.ANY.equals(row.fault()) ? "fails an acceptance check" : "fails the check " + row.fault());
        }
        if (!row.codes().isEmpty()) {
            demands.add("gives the reason " + Words.any(row.codes()));
        }
        return "The " + row.sender().words() + " sends" + article()
                + (row.target().isEmpty() ? transaction() : name())
                + (demands.isEmpty() ? "" : " that " + Words.all(demands)) + "."
                + (row.acknowledged() ? " The " + row.sender().other().words() + " returns a 997." : "");
    }

    private String name() {
        Kind kind = row.kind();
        return kind == null ? "X12 file" : kind.set() + " " + kind.words();
    }

    /** Set numbers are read aloud: an 810, a 248. */
    private String article() {
        Kind kind = row.kind();
        return kind == null || kind.set().startsWith("8") ? " an " : " a ";
    }

    private List<String> links() {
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
