package org.billwright.web.console.evaluate;

import org.billwright.facts.Labelled;

/** A folder of samples/. */
enum Sample implements Labelled {
    NY_FAULTY("New York, with faults", "A wrong total, a duplicate, a late invoice and more."),
    NY_CLEAN("New York, clean", "Three accounts from enrollment to payment."),
    PA_FAULTY("Pennsylvania, with faults", "Usage that does not add up, a missed deadline and more."),
    PA_CLEAN("Pennsylvania, clean", "Net metering, hourly intervals and a part payment.");

    private final String title;
    private final String description;

    Sample(String title, String description) {
        this.title = title;
        this.description = description;
    }

    String title() {
        return title;
    }

    String description() {
        return description;
    }
}
