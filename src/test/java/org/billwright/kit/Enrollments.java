package org.billwright.kit;

import java.time.LocalDate;
import java.util.List;
import org.billwright.facts.BillOption;

/** 814 requests and their responses. A request goes out about two weeks before it takes effect. */
public final class Enrollments {
    /** When service starts unless a test says otherwise. */
    public static final LocalDate START = Cycle.JANUARY.start();

    private Enrollments() {}

    /** The request and the acceptance that start service on {@link #START}. */
    public static List<Document> enrolled(Customer customer) {
        return enrolled(customer, START);
    }

    public static List<Document> enrolled(Customer customer, LocalDate start) {
        return List.of(request(customer, start), accept(customer, start));
    }

    public static Document request(Customer customer) {
        return request(customer, START);
    }

    public static Document request(Customer customer, LocalDate start) {
        boolean pennsylvania = customer.market() == Guide.PA;
        boolean rateReady = customer.option() == BillOption.RATE_READY;
        return heading(customer, "EN", start, "CE", "7*021")
                .addAll(customer.billOptionReferences())
                .addIf(pennsylvania, "DTM*129*?*1030*ET", requestDay(start).minusDays(1))
                .addIf(pennsylvania, "AMT*7N*1")
                .addIf(rateReady, "NM1*MQ*3******?*ALL", customer.market().choose("93", "32"))
                .addIf(rateReady, "REF*RB*FIXED12")
                .send("814", customer.supplier(), customer.utility(), requestDay(start));
    }

    public static Document accept(Customer customer) {
        return accept(customer, START);
    }

    public static Document accept(Customer customer, LocalDate start) {
        Document accept = accept(request(customer, start))
                .after("N1*8R", "N3*12 ALDER ST", customer.market().choose("N4*ALBANY*NY*12207", "N4*YORK*PA*17401"))
                .plus(customer.billOptionReferences().toArray(String[]::new))
                .plus("REF*BF*07", "DTM*150*" + SegmentsBuilder.spell(start), "NM1*MQ*3******32*" + customer.meter())
                .plus("REF*NH*SC2", "REF*MT*" + customer.unit() + "MON");
        return customer.option() == BillOption.RATE_READY ? accept.plus("REF*RB*FIXED12") : accept;
    }

    /** The supplier asks for the bill option that {@code changed} has. */
    public static Document changeBillOption(Customer changed, LocalDate effective) {
        return heading(changed, "CH", effective, "CE", "7*001")
                .add("REF*TD*REFBLT")
                .add("REF*TD*REFPC")
                .addAll(changed.billOptionReferences())
                .add("DTM*007*?", effective)
                .send("814", changed.supplier(), changed.utility(), requestDay(effective));
    }

    /** The utility gives the account a new number. */
    public static Document renumber(Customer customer, String newAccount, LocalDate effective) {
        return heading(customer.numbered(newAccount), "RN", effective, "CE", "7*001")
                .add("REF*45*?", customer.account())
                .add("REF*TD*REF12")
                .add("DTM*007*?", effective)
                .send("814", customer.utility(), customer.supplier(), effective);
    }

    public static Document dropByUtility(Customer customer, LocalDate end) {
        return dropHeading(customer, end)
                .add("REF*1P*CHA")
                .add("DTM*151*?", end)
                .send("814", customer.utility(), customer.supplier(), requestDay(end));
    }

    /** The date comes back in {@link #acceptDrop}. */
    public static Document dropBySupplier(Customer customer, LocalDate end) {
        return dropHeading(customer, end)
                .add("REF*1P*B38")
                .send("814", customer.supplier(), customer.utility(), requestDay(end));
    }

    public static Document acceptDrop(Customer customer, LocalDate end) {
        return accept(dropBySupplier(customer, end)).plus("DTM*151*" + SegmentsBuilder.spell(end));
    }

    /** The utility withdraws a drop. */
    public static Document reinstate(Customer customer, LocalDate effective) {
        return heading(customer, "RE", effective, "CE", "7*025")
                .addAll(customer.market().choose(List.of(), customer.billOptionReferences()))
                .add("DTM*?*?", customer.market().choose("584", "150"), effective)
                .send(
                        "814",
                        customer.utility(),
                        customer.supplier(),
                        requestDay(effective).plusWeeks(1));
    }

    public static Document historyRequest(Customer customer) {
        return heading(customer, "HU", START, "HU", "7*029")
                .send("814", customer.supplier(), customer.utility(), requestDay(START));
    }

    /** Pennsylvania's advance notice that the supplier intends to drop. */
    public static Document advanceNotice(Customer customer, LocalDate end) {
        return heading(customer, "ND", end, "CE", "PF*126")
                .add("REF*1P*CCE")
                .add("DTM*245*?", end)
                .send(
                        "814",
                        customer.supplier(),
                        customer.utility(),
                        requestDay(end).minusWeeks(2))
                .with("BGN", 1, "14");
    }

    /** The barest acceptance of any request: it repeats the parties, the line and the account, and nothing else. */
    public static Document accept(Document request) {
        return respond(request, "WQ");
    }

    public static Document refuse(Document request, String reason) {
        return respond(request, "U").after("ASI", "REF*7G*" + reason + "*REQUEST REFUSED");
    }

    private static Document respond(Document request, String action) {
        LocalDate day = Cycle.weekdaysAfter(request.sentAt().toLocalDate(), 1);
        return new SegmentsBuilder()
                .add("BGN*11*R?*?***?", request.id(), day, request.id())
                .addAll(request.all("N1"))
                .addAll(request.all("LIN"))
                .add("ASI*?*?", action, request.element("ASI", 2))
                .addAll(request.all("REF*11"))
                .addAll(request.all("REF*12"))
                .send("814", request.to(), request.from(), day);
    }

    private static SegmentsBuilder dropHeading(Customer customer, LocalDate end) {
        return heading(customer, "DR", end, "CE", customer.market().choose("7*024", "F*024"));
    }

    private static SegmentsBuilder heading(
            Customer customer, String prefix, LocalDate effective, String service, String action) {
        String id = prefix + SegmentsBuilder.spell(effective).substring(2) + customer.tag();
        return new SegmentsBuilder()
                .add("BGN*13*?*?", id, requestDay(effective))
                .addAll(customer.parties())
                .add("N1*8R*?", customer.name())
                .add("LIN*L?*SH*?*SH*?", id, customer.commodityCode(), service)
                .add("ASI*?", action)
                .addAll(customer.accountReferences());
    }

    private static LocalDate requestDay(LocalDate effective) {
        return Cycle.weekdaysAfter(effective.minusDays(17), 1);
    }
}
