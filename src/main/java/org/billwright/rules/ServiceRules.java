package org.billwright.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.billwright.facts.AccountHistory;
import org.billwright.facts.Service;
import org.billwright.facts.ServiceEvent;
import org.billwright.rules.facts.ServiceAfter;
import org.billwright.rules.facts.ServiceBefore;

/** Asks the rules of service.drl who has served an account, when, and on what terms. */
public final class ServiceRules {
    private ServiceRules() {}

    /** Every supplier's. */
    public static List<Service> services(Rules rules, AccountHistory history) {
        List<Service> services = List.of();
        for (ServiceEvent event : history.serviceEvents()) {
            List<Object> facts = new ArrayList<>();
            services.stream()
                    .sorted(Service.BY_START)
                    .forEach(known -> facts.add(new ServiceBefore(facts.size(), known)));
            facts.add(event);
            List<ServiceAfter> after = rules.decide("billwright.service", facts, ServiceAfter.class);
            after.sort(Comparator.comparingInt(ServiceAfter::rank));
            services = after.stream().map(ServiceAfter::service).toList();
        }
        return services;
    }
}
