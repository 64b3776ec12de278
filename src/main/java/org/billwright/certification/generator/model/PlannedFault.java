package org.billwright.certification.generator.model;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;
import org.billwright.certification.scenarios.Frame;
import org.billwright.facts.Labelled;
import org.billwright.tables.plans.FrameRow;
import org.billwright.tables.plans.FrameRow.Action;
import org.jspecify.annotations.Nullable;

/** A mistake that a frame makes on purpose, named after the acceptance check that it fails. */
public enum PlannedFault implements Labelled {
    ACCOUNT_UNKNOWN("A76", "867", "810", "248", "820", "568"),
    ENROLLMENT_ACCOUNT("A76", "814"),
    USAGE_REFERENCE("CRI", "810"),
    BILL_WINDOW("OBW", "810"),
    ASSIGNMENT_INVOICE("I76", "248"),
    INVOICE_TOTAL("SUM", "810"),
    REMITTANCE_TOTAL("SUM", "820"),
    ADVISEMENT_TOTAL("SUM", "568"),
    DUPLICATE("ABN", "867", "810", "248", "820", "568");

    /** By how much a wrong total is off. */
    public static final BigDecimal TOTAL_ERROR = new BigDecimal("10.00");

    private final String code;
    private final String sets;

    PlannedFault(String code, String... sets) {
        this.code = code;
        this.sets = String.join(", ", sets);
    }

    /** The reason with which it is usually rejected. */
    public String code() {
        return code;
    }

    /** Null where the frame has none, or where it lies in the receiver's own system and the file is right. */
    public static @Nullable PlannedFault of(Frame frame) {
        FrameRow row = frame.row();
        if (row.fault() == null || row.faultUnseen() || row.kind() == null) {
            return null;
        }
        String set = row.kind().set();
        Optional<PlannedFault> named = row.fault().equals(FrameRow.ANY)
                ? Stream.of(INVOICE_TOTAL, REMITTANCE_TOTAL, ADVISEMENT_TOTAL, ACCOUNT_UNKNOWN, ENROLLMENT_ACCOUNT)
                        .filter(fault -> fault.sets.contains(set))
                        .findFirst()
                : Labelled.find(PlannedFault.class, row.fault()).filter(fault -> fault.sets.contains(set));
        return named.filter(fault -> fault != DUPLICATE || row.action() == Action.REPEAT)
                .orElseThrow(
                        () -> FrameSequence.unwritable(frame, "no " + set + " can be made to fail " + row.fault()));
    }
}
