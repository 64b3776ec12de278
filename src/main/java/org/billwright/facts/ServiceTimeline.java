package org.billwright.facts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lays an account's roster rows and service changes end to end, giving its stretches of service. */
public final class ServiceTimeline {
    private final List<Service> services = new ArrayList<>();

    /** One roster's rows for the account. They replace what was known of the commodities that they are for. */
    public void list(List<RosterAccount> rows) {
        for (RosterAccount row : rows) {
            services.removeIf(service -> mayMatch(service.commodity(), row.commodity())
                    && (service.supplier() == null || Objects.equals(service.supplier(), row.supplier())));
        }
        for (RosterAccount row : rows) {
            services.add(
                    new Service(row.supplier(), row.commodity(), row.start(), row.end(), row.terms(), false, null));
        }
    }

    /** Applies the entries' changes in the order in which they were sent, which need not be that of their loading. */
    public void apply(List<Entry> entries) {
        entries.stream()
                .filter(Entry::posted)
                .sorted(Comparator.comparing(Entry::receivedAt).thenComparing(Entry::id))
                .forEach(entry -> {
                    if (entry.change() != null && entry.change().action() != ServiceChange.Action.REQUEST) {
                        apply(entry, entry.change());
                    }
                });
    }

    public List<Service> services() {
        return List.copyOf(services);
    }

    private void apply(Entry entry, ServiceChange change) {
        String supplier = entry.item().supplier();
        List<Service> own = new ArrayList<>();
        for (Service service : services) {
            // A roster that names no supplier is taken to be about the first whose 814 is seen.
            if (mayMatch(service.supplier(), supplier) && mayMatch(service.commodity(), change.commodity())) {
                own.add(service);
            }
        }
        services.removeAll(own);
        own.sort(Comparator.comparing(Service::start, Comparator.nullsFirst(Comparator.naturalOrder())));
        Service fresh = new Service(supplier, change.commodity(), null, null, Terms.UNKNOWN, false, entry);
        if (own.isEmpty() && change.action() != ServiceChange.Action.START) {
            own.add(fresh);
        }
        LocalDate day = change.from();
        services.addAll(
                switch (change.action()) {
                    case START ->
                        started(
                                own,
                                new Service(supplier, change.commodity(), day, null, change.terms(), true, entry),
                                entry);
                    case CHANGE -> changed(own, day, change.terms(), entry);
                    case MOVE_START -> day == null ? own : moved(own, day);
                    case REQUEST -> own;
                    case END -> ended(own, day, entry);
                    case REINSTATE -> changed(reinstated(own, day, entry), day, change.terms(), entry);
                });
    }

    private static List<Service> started(List<Service> own, Service started, Entry entry) {
        List<Service> after = new ArrayList<>();
        for (Service service : own) {
            if (service.supplier() != null && started.start() != null && startsBefore(service, started.start())) {
                after.add(endsAfter(service, started.start()) ? service.until(started.start(), entry) : service);
            }
        }
        after.add(started);
        return after;
    }

    /** Stretches that follow on without a gap belong to one enrollment. */
    private static List<Service> moved(List<Service> own, LocalDate day) {
        int first = own.size() - 1;
        while (first > 0
                && Objects.equals(own.get(first - 1).end(), own.get(first).start())) {
            first--;
        }
        List<Service> after = new ArrayList<>(own);
        while (first < after.size() - 1 && !endsAfter(after.get(first), day)) {
            after.remove(first);
        }
        after.set(first, after.get(first).from(day));
        return after;
    }

    private static List<Service> changed(List<Service> own, @Nullable LocalDate day, Terms terms, Entry entry) {
        List<Service> after = new ArrayList<>();
        for (Service service : own) {
            if (terms.over(service.terms()).equals(service.terms()) || (day != null && !endsAfter(service, day))) {
                after.add(service);
            } else if (day != null && startsBefore(service, day)) {
                after.add(service.until(day, entry));
                after.add(service.from(day).on(terms, entry));
            } else {
                after.add(service.on(terms, entry));
            }
        }
        return after;
    }

    /** A second drop moves the end, in either direction. A drop before the start leaves a service of no days. */
    private static List<Service> ended(List<Service> own, @Nullable LocalDate day, Entry entry) {
        if (day == null) {
            return own;
        }
        List<Service> after = new ArrayList<>(
                own.stream().filter(service -> startsBefore(service, day)).toList());
        Service last = after.isEmpty() ? own.get(0).from(day) : after.remove(after.size() - 1);
        after.add(last.until(day, entry));
        return after;
    }

    private static List<Service> reinstated(List<Service> own, @Nullable LocalDate day, Entry entry) {
        List<Service> after = new ArrayList<>(own);
        Service last = after.get(after.size() - 1);
        if (day != null && last.end() != null && day.isAfter(last.end().plusDays(1))) {
            after.add(last.from(day).until(null, entry));
        } else {
            after.set(after.size() - 1, last.until(null, entry));
        }
        return after;
    }

    private static boolean startsBefore(Service service, LocalDate day) {
        return service.start() == null || service.start().isBefore(day);
    }

    private static boolean endsAfter(Service service, LocalDate day) {
        return service.end() == null || service.end().isAfter(day);
    }

    private static boolean mayMatch(@Nullable Object one, @Nullable Object other) {
        return one == null || other == null || one.equals(other);
    }
}
