package org.billwright.certification.generator;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.certification.scenarios.Choices;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.tables.Tables;

/** The utilities, phases and options with which rehearsals are tested. */
public final class RehearsalVariants {
    /** Runs what takes minutes: every variant, removal and mutation. */
    public static final boolean EXHAUSTIVE = Boolean.getBoolean("billwright.exhaustive");

    /** Each setting is column=value. */
    public record Variant(String utility, Choices choices, LocalDate start, List<String> settings) {
        static Variant of(String utility, Choices choices, String... settings) {
            return new Variant(utility, choices, RehearsalOptions.DEFAULT_START, List.of(settings));
        }

        public Rehearsal rehearse() {
            return Rehearsals.of(
                    Rehearsals.list(utility, choices, settings.toArray(String[]::new)), Rehearsals.starting(start));
        }

        boolean blankCells() {
            return !Rehearsals.EXAMPLES.contains(utility);
        }

        @Override
        public String toString() {
            return utility + " phase " + choices.phase() + " " + choices.billOptions() + choices.commodities()
                    + settings + " from " + start;
        }
    }

    /** Phases 2 and 3 have the same scenarios, and only New York has a phase 1. */
    static final List<Variant> EXAMPLES = Stream.concat(
                    Rehearsals.EXAMPLES.stream().map(utility -> Variant.of(utility, Choices.DEFAULT)),
                    Stream.of("example-ny", "example-ny-paygp").map(utility -> Variant.of(utility, Choices.inPhase(1))))
            .toList();

    /** The examples, and the other value of each cell that changes a frame. */
    public static final List<Variant> EVERY_FRAME = Stream.concat(
                    EXAMPLES.stream(),
                    Stream.of(
                            Variant.of(
                                    "example-ny",
                                    only(2, BillOption.BILL_READY, Commodity.GAS),
                                    "late_invoice=hold",
                                    "negative_remittance=hold"),
                            Variant.of(
                                    "example-ny-paygp",
                                    Choices.inPhase(1),
                                    "late_invoice=hold",
                                    "negative_remittance=zero"),
                            Variant.of(
                                    "example-pa",
                                    Choices.inPhase(2),
                                    "late_invoice=hold",
                                    "cancel_rebill=cancel-then-restate",
                                    "payment_method=purchase-receivables")))
            .toList();

    static final List<Variant> SAMPLE =
            EXHAUSTIVE ? Stream.concat(EVERY_FRAME.stream(), rest()).toList() : EVERY_FRAME;

    private RehearsalVariants() {}

    /** The start dates put the bill windows across holidays, and the intervals across both changes of the clocks. */
    private static Stream<Variant> rest() {
        return Stream.of(
                        Rehearsals.EXAMPLES.stream().map(utility -> Variant.of(utility, Choices.inPhase(2))),
                        Stream.of("example-ny", "example-ny-paygp", "example-pa-gas")
                                .map(utility -> Variant.of(
                                        utility,
                                        only(3, BillOption.RATE_READY, Commodity.GAS),
                                        "negative_remittance=zero")),
                        Stream.of(
                                        "negative_remittance=zero",
                                        "negative_remittance=hold",
                                        "late_invoice=hold",
                                        "meter_types=none",
                                        "commodities=gas")
                                .map(setting -> Variant.of("example-ny-paygp", Choices.inPhase(1), setting)),
                        Stream.of(
                                        "meter_types=none",
                                        "unsupported=824",
                                        "unsupported=568,820",
                                        "bill_window_days=1",
                                        "invoice_loop=no")
                                .flatMap(setting -> Stream.of("example-ny-paygp", "example-pa")
                                        .map(utility -> Variant.of(utility, Choices.DEFAULT, setting))),
                        Stream.of("2026-02-07", "2026-10-11", "2026-11-10", "2028-01-17")
                                .map(LocalDate::parse)
                                .flatMap(start -> Stream.of("example-ny", "example-pa")
                                        .map(utility -> new Variant(utility, Choices.DEFAULT, start, List.of()))),
                        Tables.shipped().utilities().all().stream()
                                .filter(utility ->
                                        !Rehearsals.EXAMPLES.contains(utility.id()) && utility.testPlan() != null)
                                .map(utility -> Variant.of(utility.id(), Choices.DEFAULT)))
                .flatMap(variants -> variants);
    }

    private static Choices only(int phase, BillOption billOption, Commodity commodity) {
        return new Choices(phase, null, List.of(billOption), List.of(commodity), false);
    }
}
