package org.billwright.ledger.evaluations;

import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.billwright.facts.Entry;
import org.billwright.facts.Finding;
import org.billwright.facts.Verdict;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.admin.ControlNumberRange;
import org.billwright.ledger.books.AnswerRef;
import org.billwright.ledger.books.BookWriter;
import org.billwright.ledger.db.ColumnValues;
import org.billwright.ledger.db.DocumentStore;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowIds;
import org.billwright.ledger.history.EntryTable;
import org.billwright.ledger.history.EnvelopeParties;
import org.billwright.ledger.history.GroupRecord;
import org.billwright.ledger.history.History;
import org.billwright.ledger.history.Posting;
import org.billwright.ledger.history.RecordedTa1;
import org.billwright.x12.ControlNumbers;
import org.billwright.x12.Interchange;
import org.billwright.x12.read.Transcript;
import org.jspecify.annotations.Nullable;

/** One file on its way into the ledger. What it has entered so far is already part of its history. */
public final class Recording {
    /** Crockford's base 32: capitals and digits only, as X12 ids should be, and none that are easily confused. */
    private static final String ID_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

    private static final SecureRandom RANDOM = new SecureRandom();

    public static final int ID_LENGTH = 14;

    /** What is known of a file at its end, with the one utility that its DUNS numbers name if there is just one. */
    public record FileSummary(
            String file,
            String sha256,
            String ruleSet,
            Instant at,
            EvaluationOptions options,
            @Nullable String utilityByDuns,
            boolean unreadable) {}

    private final Ledger ledger;
    private final History history;
    private final BookWriter books;
    private final JdbcSession sql;
    private final long seq;
    private final String id;
    private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    private long lastEntry;
    private long lastFinding;
    private long lastGroup;

    private long lastEntryInGroups;
    private long lastInterchange;
    private long lastEntryInInterchanges;
    private long lastTa1;

    public Recording(Ledger ledger, History history, long seq) {
        this.ledger = ledger;
        this.history = history;
        this.sql = history.top().sql();
        this.seq = seq;
        this.id = RANDOM.ints(ID_LENGTH, 0, ID_ALPHABET.length())
                .mapToObj(i -> ID_ALPHABET.substring(i, i + 1))
                .collect(Collectors.joining());
        lastEntry = RowIds.before(seq);
        lastFinding = lastEntry;
        lastGroup = lastEntry;
        this.books = BookWriter.forFile(history, seq);
        lastInterchange = lastEntry;
        lastTa1 = lastEntry;
        lastEntryInGroups = lastEntry;
    }

    public String id() {
        return id;
    }

    public History history() {
        return history;
    }

    public BookWriter books() {
        return books;
    }

    public long seq() {
        return seq;
    }

    /** The id that the next transaction will get. Those of its lines follow it. */
    public long nextEntryId() {
        return lastEntry + 1;
    }

    /** False in a dry run, which cannot change the entries beneath it. */
    public boolean keepsBooks() {
        return history.layers().size() == 1;
    }

    /** What the ledger has of these same bytes, judged for the same utility. */
    public EarlierEvaluations earlierEvaluations(String sha256, @Nullable String utility) {
        return new EarlierEvaluations(history, ledger.databases(), sha256, utility);
    }

    /** Numbers that are not in use with the partner. Without a stored ledger they come from the clock. */
    public ControlNumbers controlNumbers(Instant now) {
        return ledger.persistent()
                ? CountedControlNumbers.forReplies(sql, now)
                : usedControlNumbers().unused(new ClockedControlNumbers(now), ControlNumberRange.ALL, now);
    }

    public UsedControlNumbers usedControlNumbers() {
        return UsedControlNumbers.in(history);
    }

    public Finding.Evidence evidence(Entry entry) {
        return history.evidence(entry)
                .orElseGet(() -> new Finding.Evidence(
                        id, (int) sql.number("select ordinal from entry where id = ?", entry.id())));
    }

    public void enter(TransactionResult result, long interchangeNumber, Posting transaction, List<Posting> lines) {
        long entry = ++lastEntry;
        insert(entry, lines.size(), result, interchangeNumber, transaction);
        for (Posting line : lines) {
            insert(++lastEntry, 0, result, interchangeNumber, line);
        }
        for (Finding finding : result.findings()) {
            FindingTable.insert(sql, ++lastFinding, entry, finding);
        }
        counts.merge(result.verdict(), 1, Integer::sum);
    }

    /** A finding about the file or an envelope. */
    public void addFileFinding(Finding finding) {
        FindingTable.insert(sql, ++lastFinding, null, finding);
    }

    public AnswerRef enter(RecordedTa1 ta1) {
        ta1.insert(sql, ++lastTa1);
        return AnswerRef.ofTa1(lastTa1, ta1.receipt().at());
    }

    /** Marks where the entries of the next received interchange begin. */
    public void startInterchange() {
        lastEntryInInterchanges = lastEntry;
    }

    /** Enters the interchange whose transactions were entered since {@link #startInterchange}. */
    public void receivedInterchange(Interchange interchange, Instant at) {
        EnvelopeParties parties = EnvelopeParties.of(interchange);
        sql.insert(
                "insert into interchange (id, test, sender, receiver, control, stamp, sent_at, digest, sound, first_entry, last_entry) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                ++lastInterchange,
                interchange.test(),
                parties.sender(),
                parties.receiver(),
                ColumnValues.key(ControlNumbers.normal(interchange.control())),
                Objects.toString(interchange.sentAt(), null),
                at,
                interchange.digest(),
                interchange.sound(),
                lastEntryInInterchanges + 1,
                lastEntry);
    }

    /** Marks where the entries of the next received group begin. */
    public void startGroup() {
        lastEntryInGroups = lastEntry;
    }

    /** Enters the group whose transactions were entered since {@link #startGroup}, and returns its id. */
    public long receivedGroup(GroupRecord group) {
        return group(group, lastEntryInGroups + 1, lastEntry);
    }

    /** Enters a group of our own replies, so that the partner's 997 for it can be matched. */
    public void writtenGroup(GroupRecord group) {
        group(group, null, null);
    }

    /** Enters that our own 997 has answered the group. */
    public void acknowledge(long groupId, Instant at) {
        sql.insert("insert into acknowledgment (group_id, evaluation_seq, made_at) values (?, ?, ?)", groupId, seq, at);
    }

    /** Whether anyone may come to look at this file's transactions. */
    public boolean wantsTranscript() {
        return ledger.storesTranscripts();
    }

    /** Takes a block from {@link Transcript#pack}, before its first transaction is entered. */
    public void storeTranscript(byte[] block) {
        DocumentStore.writeTranscript(sql, seq, Counts.of(counts).total() + 1, block);
    }

    public void storeSource(Path source) {
        DocumentStore.write(sql, seq, DocumentStore.SOURCE, 1, null, source);
    }

    public void storeReply(Reply reply, Path interchanges) {
        DocumentStore.write(sql, seq, reply.set(), reply.part(), reply.receiver(), interchanges);
    }

    /** The record's transactions and documents can be read once the recording has been committed. */
    public EvaluationRecord finish(FileSummary summary) {
        EvaluationOptions options = summary.options;
        Counts total = Counts.of(counts);
        sql.update(
                """
                insert into evaluation (seq, id, file, sha256, rule_set, recorded_at, author, utility_option, as_option,
                    received_option, set_option, again_option, utility_by_duns, unreadable, accepted, partial, held,
                    rejected, unchecked)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, coalesce(?, ''), ?, ?, ?, ?, ?, ?, ?, ?)""",
                seq,
                id,
                summary.file,
                summary.sha256,
                summary.ruleSet,
                summary.at,
                options.author(),
                options.utility(),
                options.as(),
                options.receivedAt(),
                options.overrides().pairs(),
                options.again(),
                summary.utilityByDuns,
                summary.unreadable,
                total.accepted(),
                total.partial(),
                total.held(),
                total.rejected(),
                total.unchecked());
        if (ledger.persistent()) {
            TallyTable.count(sql, seq);
        }
        return Evaluations.read(ledger.database(), sql, "seq = ?", seq).get(0);
    }

    private void insert(long entry, int lines, TransactionResult result, long interchangeNumber, Posting posting) {
        EntryTable.insert(sql, entry, lines, result, interchangeNumber, posting);
        if (posting.item() != null) {
            history.invalidate(posting.item());
        }
    }

    private long group(GroupRecord group, @Nullable Long first, @Nullable Long last) {
        group.insert(sql, ++lastGroup, first, last);
        return lastGroup;
    }
}
