package org.billwright.certification.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.billwright.certification.generator.model.GeneratedParty;
import org.billwright.certification.generator.model.GeneratedTransaction;
import org.billwright.certification.generator.model.PlannedFault;
import org.billwright.certification.generator.model.ScenarioContext;
import org.billwright.certification.generator.sets.TransactionBody;
import org.billwright.certification.scenarios.Frame;
import org.billwright.facts.Kind;
import org.billwright.facts.Role;
import org.billwright.tables.plans.FrameRow.Action;
import org.billwright.x12.Delimiters;
import org.billwright.x12.validate.X12Dictionary;
import org.billwright.x12.write.InterchangeWriter;
import org.billwright.x12.write.InterchangeWriter.WrittenTransaction;
import org.billwright.x12.write.OutgoingEnvelope;
import org.jspecify.annotations.Nullable;

/** Puts a scenario's transactions into test interchanges, acknowledges them, and names the files in sending order. */
final class InterchangePackager {
    private static final Duration UNTIL_ACKNOWLEDGED = Duration.ofMinutes(10);
    private static final String VERSION = "004010";

    /** An interchange of one group that has gone out. */
    record PackagedInterchange(Role sender, LocalDateTime at, String set, List<WrittenTransaction> transactions) {}

    private final ScenarioContext context;
    private final int digits;
    private final List<RehearsalFile> files = new ArrayList<>();

    InterchangePackager(ScenarioContext context) {
        this.context = context;
        this.digits = Math.max(
                2, Integer.toString(2 * context.sequence().frames().size()).length());
    }

    PackagedInterchange send(List<Frame> frames, List<GeneratedTransaction> transactions, LocalDateTime at) {
        Frame first = frames.get(0);
        Kind kind = transactions.get(0).kind();
        Action action = first.row().action();
        String what = kind.label() + (action == Action.ORIGINAL ? "" : "-" + action.label());
        PlannedFault fault = PlannedFault.of(first);
        return write(
                frames,
                first.row().sender(),
                at,
                kind,
                what,
                fault,
                transactions.stream().map(GeneratedTransaction::body).toList());
    }

    /** The 997 belongs to these frames: those that it answers, unless the plan gives it one of its own. */
    void acknowledge(PackagedInterchange interchange, List<Frame> frames) {
        int count = interchange.transactions().size();
        TransactionBody body = new TransactionBody()
                .add(
                        "AK1*?*?",
                        X12Dictionary.functionalId(interchange.set()),
                        interchange.transactions().get(0).group());
        interchange
                .transactions()
                .forEach(written -> body.add("AK2*?*?", interchange.set(), written.transaction())
                        .add("AK5*A"));
        body.add("AK9*A*?*?*?", count, count, count);
        Kind kind = Kind.ACKNOWLEDGMENT;
        write(
                frames,
                interchange.sender().other(),
                interchange.at().plus(UNTIL_ACKNOWLEDGED),
                kind,
                kind.label(),
                null,
                List.of(body));
    }

    List<RehearsalFile> files() {
        return List.copyOf(files);
    }

    private PackagedInterchange write(
            List<Frame> frames,
            Role sender,
            LocalDateTime at,
            Kind kind,
            String what,
            @Nullable PlannedFault fault,
            List<TransactionBody> bodies) {
        GeneratedParty from = context.party(sender);
        GeneratedParty to = context.party(sender.other());
        OutgoingEnvelope envelope =
                new OutgoingEnvelope(from.mailbox(), to.mailbox(), "00401", /* test= */ true, Delimiters.STANDARD);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        List<WrittenTransaction> sent = new ArrayList<>();
        try (InterchangeWriter writer = InterchangeWriter.open(
                envelope, (one, other) -> context.numbering().nextControl(), at, text)) {
            writer.startGroup(X12Dictionary.functionalId(kind.set()), from.duns(), to.duns(), VERSION);
            bodies.forEach(body -> sent.add(writer.write(kind.set(), body.segments())));
        }
        List<String> ids = frames.stream().map(Frame::id).toList();
        String name = String.format(
                Locale.ROOT,
                "%0" + digits + "d-%s-%s-%s-%s.x12",
                files.size() + 1,
                frames.stream()
                        .map(frame ->
                                RehearsalFile.safeId(frame.id(), frame.row().ref()))
                        .collect(Collectors.joining("-")),
                sender.label(),
                kind.set(),
                what);
        files.add(new RehearsalFile(
                name, ids, sender, kind, at, fault == null ? null : fault.label(), text.toString(UTF_8)));
        return new PackagedInterchange(sender, at, kind.set(), sent);
    }
}
