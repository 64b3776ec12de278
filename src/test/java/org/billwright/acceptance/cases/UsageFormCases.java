package org.billwright.acceptance.cases;

import static org.billwright.acceptance.cases.Situation.NOTHING;

import java.util.List;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.Guide;
import org.billwright.kit.Usages;

/** Ways of writing an 867 that the guides allow or may allow. Each has a twin whose figures are really wrong. */
final class UsageFormCases extends Cases {
    UsageFormCases(Guide guide) {
        super(guide);
    }

    private static final String PERIOD = "DTM*150*20260101 DTM*151*20260131";

    @Override
    void define() {
        check("usage-total");
        if (newYork) {
            newYork();
        } else {
            pennsylvania();
            pennsylvaniaIntervals();
        }
    }

    private void pennsylvania() {
        form(
                "a meter is exchanged",
                "PTD*SU @ QTY*QD*#*KH PTD*PM DTM*150*20260101 DTM*514*20260115 REF*MG*OLD QTY*QD*400*KH PTD*PM DTM*514*20260115 DTM*151*20260131 REF*MG*NEW QTY*QD*600*KH");
        form(
                "the reading is estimated",
                "PTD*SU @ QTY*KA*#*KH PTD*PM @ REF*MG*M1 QTY*KA*1000*KH MEA*AE*PRQ*1000*KH*100*600*51 MEA**MU*2");
        form(
                "more was generated than used",
                "PTD*SU @ QTY*87*#*KH PTD*PM @ REF*MG*M1 QTY*QD*300*KH PTD*PM @ REF*MG*M1 QTY*9H*1300*KH");
        form(
                "generation is on a subtractive meter",
                "PTD*SU @ QTY*QD*#*KH PTD*PM @ REF*MG*M1 REF*JH*A QTY*QD*1400*KH PTD*PM @ REF*MG*M2 REF*JH*S QTY*87*400*KH");
        form(
                "the summary keeps use and generation apart",
                "PTD*SU @ QTY*QD*#*KH QTY*87*400*KH PTD*PM @ REF*MG*M1 QTY*QD*1000*KH QTY*87*400*KH");
        form(
                "the summary leaves generation out",
                "PTD*SU @ QTY*QD*#*KH PTD*PM @ REF*MG*M1 QTY*QD*1000*KH QTY*87*400*KH");
        form(
                "the registers have no total",
                "PTD*SU @ QTY*QD*#*KH PTD*PM @ REF*MG*M1 QTY*QD*300*KH MEA*AA*PRQ*300*KH***42 QTY*QD*700*KH MEA*AA*PRQ*700*KH***41");
        form(
                "each register has its own loop",
                "PTD*SU @ QTY*QD*#*KH PTD*PM @ REF*MG*M1 QTY*QD*1000*KH MEA*AA*PRQ*1000*KH***51 PTD*PM @ REF*MG*M1 QTY*QD*300*KH MEA*AA*PRQ*300*KH***42");
        form(
                "one quantity has all the registers",
                "PTD*SU @ QTY*QD*#*KH PTD*PM @ REF*MG*M1 QTY*QD*1000*KH MEA*AA*PRQ*300*KH***42 MEA*AA*PRQ*700*KH***41");
        form(
                "only one of two meters has a total register",
                "PTD*SU @ QTY*QD*#*KH PTD*PM @ REF*MG*M1 QTY*QD*600*KH MEA*AA*PRQ*600*KH***51 PTD*PM @ REF*MG*M2 QTY*QD*100*KH MEA*AA*PRQ*100*KH***42 QTY*QD*300*KH MEA*AA*PRQ*300*KH***41");
        form(
                "reactive energy has its own summary",
                "PTD*SU @ QTY*QD*#*KH PTD*SU @ QTY*QD*70*K3 PTD*PM @ REF*MG*M1 QTY*QD*1000*KH PTD*PM @ REF*MG*M1 QTY*QD*70*K3");
        form(
                "two meters report demand",
                "PTD*SU @ QTY*QD*#*KH QTY*QD*30*K1 PTD*PM @ REF*MG*M1 QTY*QD*500*KH QTY*QD*30*K1 PTD*PM @ REF*MG*M2 QTY*QD*500*KH QTY*QD*25*K1");
        form(
                "lighting is unmetered beside the meter",
                "PTD*BB @ QTY*D1*1080*KH PTD*SU @ QTY*QD*#*KH PTD*PM @ REF*MG*M1 QTY*QD*1000*KH PTD*BC @ QTY*QD*80*KH");
        form(
                "one meter has an additive and a subtractive loop",
                "PTD*SU @ QTY*QD*#*KH PTD*PM @ REF*MG*M1 REF*JH*A QTY*QD*1400*KH PTD*PM @ REF*MG*M1 REF*JH*S QTY*QD*400*KH");
        form(
                "a register is to be ignored, and comes first",
                "PTD*SU @ QTY*QD*#*KH PTD*PM @ REF*MG*M2 QTY*QD*400*KH PTD*PM @ REF*MG*M1 REF*JH*I QTY*QD*250*KH PTD*PM @ REF*MG*M1 REF*JH*A QTY*QD*600*KH");
        form(
                "the summary has the billed figure too",
                "PTD*SU @ QTY*D1*1200*KH QTY*QD*#*KH PTD*PM @ REF*MG*M1 QTY*QD*1000*KH");
        when(
                        "there is a summary and no meter",
                        enrolled,
                        loops("PTD*BB @ QTY*D1*1000*KH PTD*SU @ QTY*QD*1000*KH").with("BPT", 4, "X4"))
                .passes();
        when("nothing was used", enrolled, loops("PTD*SU @ QTY*QD*0*KH PTD*PM @ REF*MG*M1 QTY*QD*0*KH"))
                .passes();
        when(
                        "surplus generation is banked and the summary is zero",
                        enrolled,
                        loops("PTD*SU @ QTY*QD*0*KH PTD*PM @ REF*MG*M1 QTY*QD*300*KH QTY*87*500*KH"))
                .passes();
        when(
                        "the supplier serves part of the load",
                        enrolled,
                        loops("PTD*SU @ QTY*QD*500*KH PTD*PM @ REF*MG*M1 QTY*QD*1000*KH")
                                .before("N1", "MEA**NP*.5"))
                .passes();
        when(
                        "transformer losses are added to the meter",
                        enrolled,
                        loops("PTD*SU @ QTY*QD*1020*KH PTD*PM @ REF*MG*M1 QTY*QD*1000*KH MEA**CO*1.02"))
                .passes();
    }

    private void pennsylvaniaIntervals() {
        String day = "DTM*150*20260105 DTM*151*20260105 ";
        String halves = "REF*MT*KH720 QTY*QD*400*KH DTM*582*20260105*1200*ES QTY*QD*600*KH DTM*582*20260105*2359*ES ";
        String received = "REF*MT*KH720 QTY*87*50*KH DTM*582*20260105*1200*ES QTY*87*0*KH DTM*582*20260105*2359*ES";
        intervalForm("the intervals are the account's", "PTD*SU " + day + "QTY*QD*#*KH PTD*BQ " + day + halves);
        intervalForm(
                "two meters each have their intervals",
                "PTD*BO " + day + "REF*MG*M1 QTY*QD*#*KH PTD*PM " + day + "REF*MG*M1 " + halves + "PTD*BO " + day
                        + "REF*MG*M2 QTY*QD*1000*KH PTD*PM " + day + "REF*MG*M2 " + halves);
        intervalForm(
                "generation is a second channel",
                "PTD*BO " + day + "REF*MG*M1 QTY*QD*#*KH QTY*87*50*KH PTD*PM " + day + "REF*MG*M1 " + halves + "PTD*PM "
                        + day + "REF*MG*M1 " + received);
        intervalForm(
                "midnight is written 0000",
                "PTD*SU " + day + "QTY*QD*#*KH PTD*BQ " + day + halves.replace("20260105*2359", "20260106*0000"));
        intervalForm(
                "the account and its meter both have intervals",
                "PTD*SU " + day + "QTY*QD*#*KH PTD*BQ " + day + halves + "PTD*BO " + day
                        + "REF*MG*M1 QTY*QD*1000*KH PTD*PM " + day + "REF*MG*M1 " + halves);
        intervalForm(
                "one meter is read monthly",
                "PTD*BO " + day + "REF*MG*M1 QTY*QD*#*KH PTD*PM " + day + "REF*MG*M1 " + halves + "PTD*SU " + day
                        + "QTY*QD*70*KH PTD*PM " + day + "REF*MG*M2 QTY*QD*70*KH");
        intervalForm(
                "the account and its meter have intervals, and the meter no total",
                "PTD*SU " + day + "QTY*QD*#*KH PTD*BQ " + day + halves + "PTD*PM " + day + "REF*MG*M1 " + halves);
        intervalForm(
                "the meter's total includes its losses",
                "PTD*BO " + day + "REF*MG*M1 QTY*QD*#*KH MEA**CO*1.25 PTD*PM " + day + "REF*MG*M1 "
                        + halves.replace("QD*600", "QD*400"));
        Document whole =
                loops("PTD*SU " + day + "QTY*QD*1000*KH PTD*BQ " + day + halves).with("BPT", 4, "C1");
        when(
                        "a cancel leaves the intervals out",
                        enrolled.then(whole),
                        Usages.cancel(loops("PTD*SU " + day + "QTY*QD*1000*KH").with("BPT", 4, "C1")))
                .passes();
        when(
                        "an interval is not billable",
                        enrolled,
                        loops("PTD*SU " + day + "QTY*QD*600*KH PTD*BQ " + day + halves.replace("QD*400", "96*400"))
                                .with("BPT", 4, "C1"))
                .passes();
        when("an interval is unavailable", enrolled, whole.with("QTY*QD*400", "QTY*20*0*KH"))
                .isNotChecked();

        check("interval-gaps");
        Document spring = Usages.interval(customer, Cycle.of("2026-07-06", "2026-07-07"));
        when("summer intervals are stamped in standard time", enrolled, spring.replacing("*ED", "*ES"))
                .passes();
        when(
                        "a 25-hour day is stamped in prevailing time",
                        enrolled,
                        Usages.interval(customer, Cycle.of("2026-10-31", "2026-11-02"))
                                .replacing("*ED", "*ET")
                                .replacing("*ES", "*ET"))
                .passes();
        when(
                        "a 23-hour day is stamped in prevailing time",
                        enrolled,
                        Usages.interval(customer, Cycle.of("2026-03-07", "2026-03-09"))
                                .replacing("*ED", "*ET")
                                .replacing("*ES", "*ET"))
                .passes();
        when(
                        "the intervals begin the day after the reading",
                        enrolled,
                        spring.replacing("DTM*150*20260706", "DTM*150*20260705"))
                .passes();
        when(
                        "the last days are missing",
                        enrolled,
                        spring.replacing("DTM*151*20260707", "DTM*151*20260712").sentAt("2026-07-13T09:00"))
                .warns()
                .saying("96 missing", "2026-07-08 00:00");
    }

    private void newYork() {
        String summary = "PTD*BO***OZ*EL @ REF*NH*SC2 QTY*FL*1 MEA*AN*PRQ*#*KH***51 ";
        String meter = "PTD*BQ***OZ*EL @ REF*MG*M1 QTY*FL*1 ";
        form(
                "demand stands beside energy",
                summary + "MEA*AN*PRQ*29*K1***51 " + meter + "MEA*AN*PRQ*1000*KH***51 MEA*AN*PRQ*31*K1***42");
        form("the registers have no total", summary + meter + "MEA*AN*PRQ*300*KH***42 MEA*AN*PRQ*700*KH***41");
        form(
                "the totals are by season",
                summary + meter
                        + "MEA*AN*PRQ*400*KH***57 MEA*AN*PRQ*100*KH***45 MEA*AN*PRQ*300*KH***73 MEA*AN*PRQ*600*KH***58");
        form(
                "billed use stands beside actual use",
                summary + "MEA*BR*PRQ*1200*KH***51 " + meter + "MEA*AN*PRQ*1000*KH***51");
        form("the reading is estimated", summary.replace("*AN*", "*EN*") + meter + "MEA*EN*PRQ*1000*KH***51");
        form(
                "each rate class has a summary",
                summary + "PTD*BO***OZ*EL @ REF*NH*SC9 QTY*FL*1 MEA*AN*PRQ*0*KH***51 " + meter
                        + "MEA*AN*PRQ*1000*KH***51");
        form(
                "each register has a summary",
                summary + "PTD*BO***OZ*EL @ REF*NH*SC2 QTY*FL*1 MEA*AN*PRQ*300*KH***42 " + meter
                        + "MEA*AN*PRQ*1000*KH***51");
        form(
                "the meter's readings come too",
                summary + meter
                        + "MEA*AN*PRQ*1000*KH***51 PTD*PM***OZ*EL @ REF*MG*M1 QTY*FL*1 MEA*AA*PRQ*1000*KH*100*600*51 MEA**MU*2");
        form(
                "the summary names the meter",
                summary.replace("REF*NH*SC2", "REF*MG*M1") + meter + "MEA*AN*PRQ*1000*KH***51");
        intervalForm(
                "a total heads the intervals",
                summary.replace("@", "DTM*150*20260105 DTM*151*20260105")
                        + "PTD*PM***OZ*EL REF*MG*M1 QTY*FL*1 MEA*AN*PRQ*1000*KH***51 QTY*QP*1 MEA*AN*PRQ*400*KH DTM*582*20260105*1200*ES QTY*QP*2 MEA*AN*PRQ*600*KH DTM*582*20260105*2359*ES");
        form(
                "only the readings show the meter",
                summary + "PTD*PM***OZ*EL @ REF*MG*M1 QTY*FL*1 MEA*AA*PRQ*1000*KH*100*1100*51");
        form(
                "lighting is unmetered beside the meter",
                summary + meter + "MEA*AN*PRQ*1000*KH***51 PTD*BC***OZ*EL @ QTY*FL*4 MEA*BR*PRQ*80*KH");
        Situation gas = enrolled(customer.gas());
        when(
                        "gas is metered in ccf and summed in therms",
                        gas,
                        loops(
                                "PTD*BO***OZ*GAS @ QTY*FL*1 MEA*AN*PRQ*103*TD PTD*BQ***OZ*GAS @ REF*MG*M1 QTY*FL*1 MEA*AN*PRQ*100*HH"))
                .passes();
        when(
                        "a gas profile has no periods",
                        NOTHING.complete(),
                        loops(
                                        "PTD*BG***OZ*GAS DTM*193*20260101 QTY*CG*12*TD PTD*SM***OZ*GAS DTM*582****MM*01 QTY*AY*310*TD")
                                .with("BPT", 1, "52")
                                .with("BPT", 4, "41"))
                .passes();
    }

    private void form(String title, String loops) {
        twins(title, loops(loops));
    }

    private void intervalForm(String title, String loops) {
        twins(title, loops(loops).with("BPT", 4, "C1"));
    }

    /** The summary, written {@code #}, is right at 1000. */
    private void twins(String title, Document form) {
        when(title, enrolled.complete(), form.replacing("#", "1000")).passes();
        when(title + ", and the summary is wrong", enrolled, form.replacing("#", "1750"))
                .warnsInNewYorkAndElseRejects("SUM");
    }

    /** January's heading over these segments, where {@code @} stands for the period. */
    private Document loops(String segments) {
        List<String> heading = usage.body().subList(0, usage.position("PTD") - 2);
        return new Document("867", usage.from(), usage.to(), usage.sentAt(), heading)
                .plus(segments.replace("@", PERIOD).strip().split(" +"));
    }
}
