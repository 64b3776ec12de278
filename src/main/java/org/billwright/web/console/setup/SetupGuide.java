package org.billwright.web.console.setup;

import java.util.Arrays;
import java.util.List;
import org.billwright.app.Application;
import org.billwright.ledger.admin.CompanySetup.SetupState;
import org.billwright.ledger.admin.CompanySetup.SetupStep;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.ConsoleUrls;
import org.billwright.web.console.ui.Section;
import org.billwright.web.console.ui.Tone;
import org.jspecify.annotations.Nullable;

/** The steps of the set-up, as the page of one of them shows them. {@code here} is null on the list of them. */
public record SetupGuide(List<StepLink> steps, @Nullable SetupStep here) {
    record StepLink(SetupStep step, SetupState state, String title, String purpose, ConsoleUrl link) {
        Tone tone() {
            return switch (state) {
                case TO_DO -> Tone.OPEN;
                case SKIPPED -> Tone.OFF;
                case DONE -> Tone.GOOD;
            };
        }

        String status() {
            return switch (state) {
                case TO_DO -> "To do";
                case SKIPPED -> "Skipped";
                case DONE -> "Done";
            };
        }
    }

    public static SetupGuide at(@Nullable SetupStep here, Application app) {

        return new SetupGuide(
                Arrays.stream(SetupStep.values())
                        .map(step -> describe(
                                step,
                                step == SetupStep.COMPANY && app.as() != null
                                        ? SetupState.DONE
                                        : app.company().state(step)))
                        .toList(),
                here);
    }

    /** It leads the way until the first file is recorded. */
    public boolean underWay() {
        return of(SetupStep.FILES).state() != SetupState.DONE;
    }

    public boolean companyWanted() {
        return of(SetupStep.COMPANY).state() == SetupState.TO_DO;
    }

    StepLink of(SetupStep step) {
        return steps.get(steps.stream().map(StepLink::step).toList().indexOf(step));
    }

    /** The first that is left to do after this one; the files in the end. */
    StepLink after(@Nullable SetupStep step) {
        return steps.stream()
                .filter(next -> (step == null || next.step().compareTo(step) > 0) && next.state() == SetupState.TO_DO)
                .findFirst()
                .orElseGet(() -> of(SetupStep.FILES));
    }

    private static StepLink describe(SetupStep step, SetupState state) {
        return switch (step) {
            case COMPANY ->
                new StepLink(
                        step, state, "Who we are", "So that only files sent to you are answered.", ConsoleUrls.COMPANY);
            case UTILITIES ->
                new StepLink(
                        step,
                        state,
                        "Our utilities",
                        "Check that each is listed, with its DUNS.",
                        ConsoleUrls.UTILITIES);
            case ROSTER ->
                new StepLink(
                        step, state, "The roster", "The accounts that are enrolled already.", ConsoleUrl.to("/roster"));
            case FILES ->
                new StepLink(
                        step, state, "The first files", "Record some X12 files, or a zip.", Section.EVALUATE.link());
        };
    }
}
