package org.billwright.certification.mutation;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.billwright.certification.generator.RehearsalFile;
import org.billwright.facts.Kind;
import org.billwright.facts.PaymentMethod;
import org.billwright.facts.Role;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.FrameRow;
import org.billwright.tables.plans.FrameRow.Action;

/** Changes of what the plans leave to the parties. */
final class HarmlessChanges {
    private static final LocalDateTime ONE_MORNING = LocalDateTime.parse("2026-09-14T08:00");
    private static final String BUREAU = "EDIBUREAU";

    private final Exchange exchange;
    private final Stream.Builder<Exchange.Mutant> mutants = Stream.builder();

    private HarmlessChanges(Exchange exchange) {
        this.exchange = exchange;
    }

    static Stream<Exchange.Mutant> of(Exchange exchange) {
        HarmlessChanges changes = new HarmlessChanges(exchange);
        changes.envelopes();
        changes.times();
        changes.content();
        exchange.files().forEach(changes::orderWithinItsFrame);
        return changes.mutants.build();
    }

    private void envelopes() {
        add("the production flag", (file, text) -> text.set("ISA", 15, "P"));
        add(
                "other delimiters",
                (file, text) -> new FileText(text.text().replace('*', '|').replace("~\n", "!")));
        add("997s with no AK2", (file, text) -> text.without("AK2").without("AK5"));
        add(
                "a service bureau for the supplier",
                (file, text) -> file.sender() == Role.SUPPLIER ? text.from(BUREAU) : text.to(BUREAU));
        add(
                "a service bureau that only sends",
                (file, text) -> file.sender() == Role.SUPPLIER && supplierSendsBusiness()
                        ? text.set("ISA", 6, StringUtils.rightPad(BUREAU, 15))
                        : text);
        add(
                "a suffix on the supplier's DUNS in the envelope",
                (file, text) -> file.sender() == Role.SUPPLIER ? text.change("GS", 2, duns -> duns + "NY01") : text);
    }

    private boolean supplierSendsBusiness() {
        return exchange.files().stream()
                .anyMatch(file -> file.sender() == Role.SUPPLIER && file.kind() != Kind.ACKNOWLEDGMENT);
    }

    private void times() {
        supplierStamps("in Pacific time", Duration.ofHours(-3));
        supplierStamps("in UTC", Duration.ofHours(5));
        supplierStamps("a week late", Duration.ofDays(7));
        List<RehearsalFile> files = exchange.files();
        BiFunction<RehearsalFile, FileText, FileText> oneDay =
                (file, text) -> text.stamped(ONE_MORNING.plusMinutes(10L * files.indexOf(file)));
        exchange.withEach("played in one day, on simulated dates", "every file", oneDay, true)
                .forEach(mutants);
    }

    private void supplierStamps(String how, Duration shift) {
        add(
                "the supplier's stamps " + how,
                (file, text) -> file.sender() == Role.SUPPLIER
                        ? text.stamped(file.sentAt().plus(shift))
                        : text);
    }

    private void content() {
        add(
                "another customer's name",
                (file, text) -> text.set("N1*8R", 2, "FENWICK MILL").set("NM1*D4", 3, "FENWICK MILL"));
        add(
                "no supplier's account number",
                (file, text) -> file.kind().request() == Kind.CHANGE_REQUEST
                        ? text
                        : text.without("REF*11").without("N9*11"));
        add("no CTT", (file, text) -> text.without("CTT"));
        add("a charge code that the guide's list lacks", (file, text) -> text.replace("\\*ENC001\\*", "*ENC002*"));
        add(
                "bill-ready charges with no price and no quantity",
                (file, text) -> file.sender() == Role.SUPPLIER && amountsAloneWillDo()
                        ? text.replace("(?m)^(SAC(?:\\*[^*~]*){5})\\*.*~", "$1~")
                        : text);
        add(
                "a payment that names only its invoice",
                (file, text) -> file.kind() == Kind.REMITTANCE && text.text().contains("REF*IK")
                        ? text.without("REF*6O")
                        : text);
        add(
                "a payment that names only its usage",
                (file, text) -> file.kind() == Kind.REMITTANCE ? text.without("REF*IK") : text);
        add(
                "A13 with a text",
                (file, text) -> file.kind() == Kind.APPLICATION_ADVICE ? text.set("TED", 2, "A13") : text);
        add("a customer who pays half", (file, text) -> customerPays() ? half(file, text) : text);
    }

    /** Some subjects are in the prices themselves. */
    private boolean amountsAloneWillDo() {
        return exchange.rows().stream()
                .flatMap(row -> row.conditions().stream())
                .noneMatch(Set.of(Condition.DEMAND_CHARGES, Condition.TWO_RATES)::contains);
    }

    /** RA002A and RA002B want the invoice paid in full. */
    private boolean customerPays() {
        return exchange.list().utility().paymentMethod() == PaymentMethod.PAY_AS_YOU_GET_PAID
                && exchange.rows().stream()
                        .allMatch(row -> row.kind() != Kind.REMITTANCE
                                || row.conditions().contains(Condition.PAYMENT))
                && exchange.rows().stream().noneMatch(row -> row.conditions().contains(Condition.NEGATIVE_ADJUSTMENT));
    }

    private static FileText half(RehearsalFile file, FileText text) {
        return switch (file.kind()) {
            case REMITTANCE -> text.times("0.5", "BPR", 2).times("0.5", "RMR", 4);
            case PAYMENT_ADVISEMENT -> text.times("0.5", "AMT", 2).times("0.5", "CS", 11);
            default -> text;
        };
    }

    /** Only B.304 says that one transaction of a frame must come before another. */
    private void orderWithinItsFrame(RehearsalFile later) {
        FrameRow row = exchange.row(later);
        exchange.files().stream()
                .filter(first -> first.kind() != Kind.ACKNOWLEDGMENT
                        && exchange.row(first).sharesFrameWith(row))
                .findFirst()
                .filter(first ->
                        !first.equals(later) && later.kind() != Kind.ACKNOWLEDGMENT && row.action() != Action.REISSUE)
                .ifPresent(first -> exchange.with(
                                later,
                                "sent first within its frame",
                                text -> text.stamped(first.sentAt().minusMinutes(10)))
                        .forEach(mutants));
    }

    private void add(String kind, BiFunction<RehearsalFile, FileText, FileText> edit) {
        exchange.withEach(kind, "every file", edit, false).forEach(mutants);
    }
}
