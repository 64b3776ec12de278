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
            List<ServiceAfter> after = rules.decide("billwright.service", facts(services, event), ServiceAfter.class);
            after.sort(Comparator.comparingInt(ServiceAfter::rank));
            services = after.stream().map(ServiceAfter::service).toList();
        }
        return services;
    }

    private static List<Object> facts(List<Service> known, ServiceEvent event) {
        List<Service> byStart = new ArrayList<>(known);
        byStart.sort(Service.BY_START);
        List<Object> facts = new ArrayList<>();
        byStart.forEach(service -> facts.add(new ServiceBefore(facts.size(), service)));
        facts.add(event);
        return facts;
    }
}
