package org.billwright.certification.generator.sets;

import java.util.Optional;
import java.util.stream.Stream;
import org.billwright.certification.generator.model.FrameContext;
import org.billwright.certification.generator.model.PlannedFault;
import org.billwright.tables.plans.FrameRow;

/** Why a frame rejects another: the code, and the words that go with it. */
record RejectCode(String code, String words) {

    /** The frame's first code, unless it leaves the fault open, which then has a code of its own. */
    static RejectCode of(FrameContext frame) {
        FrameRow row = frame.frame().row();
        Optional<String> ofFault = frame.scenario().sequence().frames().stream()
                .filter(other -> row.target().contains(other.id()))
                .filter(other ->
                        FrameRow.ANY.equals(other.row().fault()) || row.codes().isEmpty())
                .flatMap(other -> Stream.ofNullable(PlannedFault.of(other)))
                .map(PlannedFault::code)
                .findFirst();
        String code = ofFault.or(() -> row.codes().stream().findFirst()).orElse("A13");
        return new RejectCode(code, words(code));
    }

    private static String words(String code) {
        return switch (code) {
            case "A76" -> "ACCOUNT NOT FOUND";
            case "ABN" -> "DUPLICATE OF A TRANSACTION ALREADY RECEIVED";
            case "CRI" -> "CROSS REFERENCE MATCHES NO USAGE FOR THIS ACCOUNT";
            case "I76" -> "INVOICE NUMBER NOT FOUND FOR THIS ACCOUNT";
            case "OBW" -> "INVOICE RECEIVED OUTSIDE THE BILL WINDOW";
            case "SUM" -> "TOTAL DOES NOT EQUAL THE SUM OF THE DETAILS";
            default -> "REJECTED AS AGREED FOR THIS TEST";
        };
    }
}
