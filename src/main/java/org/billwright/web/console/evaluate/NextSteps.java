package org.billwright.web.console.evaluate;

import java.util.List;
import org.billwright.evaluation.Directory;
import org.billwright.evaluation.Evaluated;
import org.billwright.ledger.EvaluationRecord;
import org.billwright.web.Services;
import org.billwright.web.console.ui.Link;
import org.billwright.web.console.ui.Links;
import org.jspecify.annotations.Nullable;

/** What a result's page or a run's offers about files that were unchecked, or that have been judged again. */
public final class NextSteps {
    /** So that the page of a zip of thousands opens at once. */
    private static final int MOST_FILES = 200;

    private final UncheckedUtilities utilities;
    private final Rejudging.ResultOrRun target;
    private final boolean publishes;
    private final @Nullable Link later;
    private final List<DueReply> earlierReplies;

    private NextSteps(
            UncheckedUtilities utilities,
            Rejudging.ResultOrRun target,
            Services services,
            @Nullable Link later,
            List<DueReply> earlierReplies) {
        this.utilities = utilities;
        this.target = target;
        this.publishes = services.publishes();
        this.later = later;
        this.earlierReplies = earlierReplies;
    }

    public static NextSteps of(EvaluationRecord file, Services services) {
        String id = file.evaluation().id();
        boolean unchecked = file.evaluation().counts().unchecked() > 0;
        Link later = !unchecked || file.evaluation().voided()
                ? null
                : Rejudging.latestResult(file)
                        .filter(latest -> !latest.equals(id))
                        .map(Links::result)
                        .orElse(null);
        return new NextSteps(
                unchecked ? Rejudging.wanted(file, services.directory()) : UncheckedUtilities.NONE,
                new Rejudging.ResultOrRun(false, id),
                services,
                later,
                DueReply.earlierOf(file));
    }

    static NextSteps of(Run run, Services services) {
        Directory directory = services.directory();
        UncheckedUtilities utilities = run.evaluated()
                .map(Evaluated::record)
                .filter(file -> file.evaluation().counts().unchecked() > 0)
                .limit(MOST_FILES)
                .map(file -> Rejudging.wanted(file, directory))
                .reduce(UncheckedUtilities.NONE, UncheckedUtilities::plus);
        return new NextSteps(utilities, new Rejudging.ResultOrRun(true, run.id()), services, null, List.of());
    }

    UncheckedUtilities utilities() {
        return utilities;
    }

    boolean publishes() {
        return publishes;
    }

    @Nullable
    Link later() {
        return later;
    }

    List<DueReply> earlierReplies() {
        return earlierReplies;
    }

    Link add(UncheckedUtilities.NamedUtility utility) {
        return target.addedTo(Links.NEW_UTILITY.with("duns", utility.duns()).with("name", utility.name()));
    }

    Link judgeAgain() {
        return target.page().then("again");
    }
}
