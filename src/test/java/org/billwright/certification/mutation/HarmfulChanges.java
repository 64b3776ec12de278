package org.billwright.certification.mutation;

import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.billwright.certification.generator.RehearsalFile;
import org.billwright.facts.Kind;
import org.billwright.facts.PaymentMethod;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.FrameRow;
import org.billwright.tables.plans.FrameRow.Action;

/**
 * Changes of one thing that the plan cares about, in one file. Where it takes several elements to keep the file true to itself, all
 * are changed, so that only a comparison with another frame can tell.
 */
final class HarmfulChanges {
    private static final String STRANGER = "880000777";
    private static final String UNKNOWN_ID = "ZZ9990001";

    private final Exchange exchange;
    private final RehearsalFile file;
    private final FrameRow row;
    private final int error;
    private final Stream.Builder<Exchange.Mutant> mutants = Stream.builder();

    private HarmfulChanges(Exchange exchange, RehearsalFile file, Random random) {
        this.exchange = exchange;
        this.file = file;
        this.row = exchange.row(file);
        this.error = 2 + random.nextInt(98);
    }

    static Stream<Exchange.Mutant> of(Exchange exchange, Random random) {
        return exchange.files().stream().flatMap(file -> new HarmfulChanges(exchange, file, random).all());
    }

    private Stream<Exchange.Mutant> all() {
        boolean sample = exchange.list().choices().phase() == 1;
        if (!sample) {
            add("party: the envelope's receiver", text -> text.to(STRANGER));
            add("party: the envelope's sender", text -> text.from(STRANGER));
        }
        if (file.kind() == Kind.ACKNOWLEDGMENT) {
            acknowledgment();
            return mutants.build();
        }
        addUnlessSkippable(
                "party: the utility",
                text -> text.set("N1*8S", 4, STRANGER).set("N1*PR", 4, STRANGER).set("NM1*8S", 9, STRANGER));
        addUnlessSkippable(
                "party: the supplier",
                text -> text.set("N1*SJ", 4, STRANGER).set("N1*PE", 4, STRANGER).set("NM1*SJ", 9, STRANGER));
        // The plans ask nothing more of the connectivity test's file, nor of one that is meant to be wrong.
        if (row.kind() != null && file.fault() == null) {
            content();
        }
        return mutants.build();
    }

    private void acknowledgment() {
        add("reference: AK102", text -> text.plus(500, "AK1", 2));
        // Any 997 at all completes the connectivity test.
        if (row.kind() != Kind.ACKNOWLEDGMENT) {
            add(
                    "code: a 997 that rejects",
                    text -> text.set("AK5", 1, "R").set("AK9", 1, "R").set("AK9", 4, "0"));
            add(
                    "code: a 997 that accepts nothing",
                    text -> text.without("AK2")
                            .without("AK5")
                            .set("AK9", 1, "P")
                            .set("AK9", 4, "0"));
            add("reference: AK201", text -> text.change("AK2", 1, set -> set.equals("867") ? "810" : "867"));
            add("reference: AK202", text -> text.change("AK2", 2, control -> "9" + control));
        }
    }

    private void content() {
        boolean alone = exchange.files().size() == 1;
        if (!alone && !row.faultUnseen() && !answersASpoiledAccount()) {
            addWhereEnrolled(
                    "reference: the account",
                    text -> text.set("REF*12", 2, "7777777777")
                            .set("RMR", 2, "7777777777")
                            .set("CS", 5, "7777777777"));
        }
        switch (file.kind().set()) {
            case "814" -> accountAction();
            case "867" -> usage();
            case "810" -> invoice();
            case "820" -> remittance();
            case "568" -> advisement();
            case "248" -> assignment();
            case "824" -> advice();
            default -> {}
        }
    }

    /** In the EDEWG plan's B.101, the supplier's own system makes up the number that its 824 gives. */
    private boolean answersASpoiledAccount() {
        return row.codes().contains("A76")
                && row.target().stream().anyMatch(target -> exchange.row(target).faultUnseen())
                && file.kind().set().equals("824");
    }

    private void accountAction() {
        addUnlessSkippable("code: ASI02", text -> text.change("ASI", 2, kind -> kind.equals("024") ? "001" : "024"));
        if (!row.target().isEmpty()) {
            add("reference: BGN06", text -> text.set("BGN", 6, UNKNOWN_ID));
            add("reference: LIN01", text -> text.set("LIN", 1, UNKNOWN_ID));
            add("code: the commodity", text -> text.change("LIN", 3, HarmfulChanges::otherCommodity));
            add("code: the reason", text -> text.set("REF*7G", 2, "A91"));
        }
        if (row.action() == Action.ACCEPT || row.action() == Action.REJECT) {
            add("code: ASI01", text -> text.change("ASI", 1, action -> action.equals("WQ") ? "U" : "WQ"));
        }
        if (row.conditions().contains(Condition.DROP_REASON)) {
            add("code: the reason for a drop", text -> text.set("REF*1P", 2, "ZZZ"));
        }
        if (row.billOption() != null
                || !exchange.rehearsed().scenario().row().runsAs().isEmpty()) {
            billOption();
        }
    }

    private void billOption() {
        add(
                "code: the bill option",
                text -> text.set("REF*BLT", 2, "LDC")
                        .change("REF*PC", 2, calculator -> calculator.equals("LDC") ? "DUAL" : "LDC"));
    }

    private void usage() {
        addUnlessSkippable("code: BPT01", text -> text.change("BPT", 1, purpose -> purpose.equals("01") ? "00" : "01"));
        add("reference: BPT09", text -> text.set("BPT", 9, UNKNOWN_ID));
        if (file.text().contains("REF*MG") && file.kind() != Kind.HISTORICAL_USAGE) {
            add(
                    "quantity: the summary",
                    text -> text.replace(
                            "(?m)(^PTD\\*(?:SU|BO)\\b.*\n(?:(?!PTD).*\n)*?(?:QTY\\*(?:QD|KA)|MEA\\*\\w+\\*PRQ)\\*)",
                            "$1" + error));
        }
        boolean billed = exchange.rows().stream()
                .anyMatch(later -> row.id().equals(later.basedOn()) && (later.fault() == null || later.faultUnseen()));
        if ((billed && file.kind() != Kind.INTERIM_NOTICE) || row.action() == Action.CANCEL) {
            add(
                    "quantity: all the usage",
                    text -> text.times("2", "QTY*QD", 2)
                            .times("2", "QTY*KA", 2)
                            .times("2", "QTY*D1", 2)
                            .times("2", "MEA", 3, 5, 6));
            add("reference: the period", text -> text.periodsLater(-3));
        }
    }

    private void invoice() {
        add("amount: TDS01", text -> text.plus(error, "TDS", 1));
        add("amount: a price", text -> text.times("2", "SAC", 8));
        add("quantity: SAC10", text -> text.plus(error, "SAC", 10));
        add("amount: a tax's base", text -> text.plus(error, "TXI", 8));
        add("amount: a budget balance", text -> text.plus(error, "BAL*M*41", 3));
        add("code: BIG08", text -> text.set("BIG", 8, "99"));
        add("reference: REF*OI", text -> text.set("REF*OI", 2, UNKNOWN_ID));
        billOption();
        if (file.text().contains("BAL*M*J9")) {
            add("amount: the balance", text -> text.plus(error, "BAL*M*YB", 3));
        }
        boolean takesBack = row.action() == Action.CANCEL || row.action() == Action.REVERSE;
        boolean billsUsage =
                row.basedOn() != null && exchange.row(row.basedOn()).kind() != Kind.INTERIM_NOTICE;
        if (billsUsage || takesBack) {
            add(
                    "quantity: twice the usage, priced rightly",
                    text -> text.times("2", "SAC", 5, 10)
                            .times("2", "TXI", 2, 8)
                            .times("2", "TDS", 1)
                            .times("2", "BAL", 3));
            add("reference: the period", text -> text.periodsLater(3));
            add("code: the commodity", text -> text.change("IT1", 7, HarmfulChanges::otherCommodity));
        }
        if (row.basedOn() != null) {
            add("reference: BIG05", text -> text.set("BIG", 5, UNKNOWN_ID));
            addWhereEnrolled("reference: the rate code", text -> text.change("REF*RB", 2, code -> "Z" + code));
            add("reference: a meter", text -> text.change("REF*MG", 2, meter -> "Z" + meter));
        }
    }

    private void remittance() {
        add("amount: BPR02", text -> text.plus(error, "BPR", 2));
        add("amount: the discount", text -> text.plus(-error, "RMR", 6));
        add(
                "code: RMR03",
                text -> text.change("RMR", 3, kind -> kind.equals("PO") ? "PR" : kind.equals("PR") ? "PO" : kind));
        if (row.basedOn() != null) {
            add("amount: twice the invoice", text -> text.times("2", "BPR", 2).times("2", "RMR", 4, 5, 6, 8));
            add("amount: nothing", text -> text.times("0", "BPR", 2).times("0", "RMR", 4, 5, 6, 8));
            add("reference: REF*IK", text -> text.set("REF*IK", 2, UNKNOWN_ID));
            add("reference: REF*6O", text -> text.set("REF*6O", 2, UNKNOWN_ID));
            supplierAccount();
            if (exchange.list().utility().paymentMethod() == PaymentMethod.PURCHASE_RECEIVABLES) {
                add(
                        "amount: a receivable bought at half",
                        text -> text.times("0.5", "BPR", 2).times("0.5", "RMR", 4, 5, 6, 8));
            }
        }
    }

    private void advisement() {
        add("amount: the heading's total", text -> text.plus(error, "AMT*TT", 2).plus(error, "AMT*AT", 2));
        add("amount: nothing", text -> text.times("0", "AMT", 2).times("0", "CS", 11));
        if (row.basedOn() != null || row.action() == Action.CANCEL) {
            add("amount: twice as much", text -> text.times("2", "AMT", 2).times("2", "CS", 11));
        }
        if (row.basedOn() != null) {
            supplierAccount();
        }
    }

    private void assignment() {
        add("amount: the balance's sign", text -> text.times("-1", "BAL", 3));
        add("code: BHT06", text -> text.change("BHT", 6, kind -> kind.equals("FL") ? "NO" : "FL"));
        add("code: BHT02", text -> text.set("BHT", 2, "01"));
        if (row.basedOn() != null) {
            add("amount: a greater balance", text -> text.plus(error, "BAL", 3).times("3", "BAL", 3));
            add("amount: a smaller balance", text -> text.times("0.3", "BAL", 3));
            add("amount: a listed invoice", text -> text.plus(error, "AMT*5", 2));
            add("reference: REF*IK", text -> text.set("REF*IK", 2, UNKNOWN_ID));
            supplierAccount();
        }
    }

    private void supplierAccount() {
        addWhereEnrolled(
                "reference: the supplier's account number",
                text -> text.set("REF*11", 2, UNKNOWN_ID).set("N9*11", 2, UNKNOWN_ID));
    }

    private void advice() {
        add("code: OTI01", text -> text.change("OTI", 1, answer -> answer.equals("TA") ? "TR" : "TA"));
        add("code: the reason", text -> text.set("TED", 2, "008"));
        add("code: A13 with no text", text -> text.set("TED", 2, "A13").without("NTE"));
        add("reference: OTI10", text -> text.change("OTI", 10, set -> set.equals("867") ? "810" : "867"));
        if (!row.target().isEmpty()) {
            add("reference: OTI03", text -> text.set("OTI", 3, UNKNOWN_ID));
            add("reference: REF*6O", text -> text.set("REF*6O", 2, UNKNOWN_ID));
        }
    }

    private static String otherCommodity(String code) {
        return code.equals("GAS") ? "EL" : "GAS";
    }

    /** This takes the transaction out of the account's traffic, and an established participant may leave out any lead-in. */
    private void addUnlessSkippable(String kind, UnaryOperator<FileText> edit) {
        if (!exchange.established() || row.part() != FrameRow.Part.LEAD_IN) {
            add(kind, edit);
        }
    }

    /** Only the enrollment says what is right. */
    private void addWhereEnrolled(String kind, UnaryOperator<FileText> edit) {
        if (!exchange.established()) {
            add(kind, edit);
        }
    }

    private void add(String kind, UnaryOperator<FileText> edit) {
        exchange.with(file, kind, edit).forEach(mutants);
    }
}
