package org.billwright.ledger.certifications;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.facts.Labelled;
import org.billwright.facts.Role;
import org.billwright.tables.Overrides;
import org.jspecify.annotations.Nullable;

/** Something that happens to a kept certification. */
public sealed interface CertificationEvent {
    /** As the journal stores and shows it. */
    enum Type implements Labelled {
        TERMS,
        FILE,
        RECORD,
        WAIVER,
        ASSIGNMENT,
        WITHDRAWAL,
        FAILURE,
        CLOSURE
    }

    Type type();

    /** What is to be tested. Null, false and empty say nothing, so later terms need hold only what they change. */
    record Terms(
            @Nullable String supplierName,
            @Nullable Role role,
            List<BillOption> billOptions,
            List<Commodity> commodities,
            boolean historyOnly,
            Overrides overrides,
            boolean endToEnd,
            boolean simulatedDates)
            implements CertificationEvent {
        public static final Terms NONE =
                new Terms(null, null, List.of(), List.of(), false, Overrides.NONE, false, false);

        public Terms amendedBy(Terms later) {
            return new Terms(
                    later.supplierName == null ? supplierName : later.supplierName,
                    later.role == null ? role : later.role,
                    later.billOptions.isEmpty() ? billOptions : later.billOptions,
                    later.commodities.isEmpty() ? commodities : later.commodities,
                    historyOnly || later.historyOnly,
                    Overrides.parse(Stream.concat(overrides.pairs().stream(), later.overrides.pairs().stream())
                            .toList()),
                    endToEnd || later.endToEnd,
                    simulatedDates || later.simulatedDates);
        }

        @Override
        public Type type() {
            return Type.TERMS;
        }
    }

    record FileAdded(String name, String sha256) implements CertificationEvent {
        @Override
        public Type type() {
            return Type.FILE;
        }
    }

    /** A person's record or waiver of a scenario, or of one frame of it. */
    record Attested(
            boolean waiver, String scenario, @Nullable String frame, LocalDate date, String note)
            implements CertificationEvent {
        @Override
        public Type type() {
            return waiver ? Type.WAIVER : Type.RECORD;
        }
    }

    /** A person's word that a scenario, or one frame of it, has failed. */
    record Failed(String scenario, @Nullable String frame, LocalDate date, String reason)
            implements CertificationEvent {
        @Override
        public Type type() {
            return Type.FAILURE;
        }
    }

    /** The last entry: the grades that this rule set gave are final. */
    record Closed(String ruleSet) implements CertificationEvent {
        @Override
        public Type type() {
            return Type.CLOSURE;
        }
    }

    /** The scenario is to be graded on this account alone. */
    record Assigned(String scenario, String account) implements CertificationEvent {
        @Override
        public Type type() {
            return Type.ASSIGNMENT;
        }
    }

    /** An earlier entry, by its number, no longer counts. */
    record Withdrawn(int entry, String reason) implements CertificationEvent {
        @Override
        public Type type() {
            return Type.WITHDRAWAL;
        }
    }
}
