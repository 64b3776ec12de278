-- The books: how each entry stands when its account's transactions are taken in the order of their sending.
-- `books rebuild` derives all of this again from the transcripts, the rosters and people's corrections.

-- What matching needs of an entry. The lists are written as quantities and credits are.
alter table entry add column interchange_number bigint;
alter table entry add column charges text;
alter table entry add column totals text;
alter table entry add column discount text;
alter table entry add column reasons text;
-- 1 where the rules have no further say: the syntax is broken, we have replied as its receiver, or its file was judged again.
alter table entry add column final_verdict smallint;
-- The standing in the books, kept up to date. It is null while no amendment or revision has touched the entry.
alter table entry add column book_standing text;

create index entry_by_acknowledged_group on entry (ltrim(refers_to, '0'), received_at) where kind = 'ACKNOWLEDGMENT';

-- What the rules make of an entry in the order of sending, where that is not what they made of it when it came.
-- The highest number stands. The last three columns are lists of one length, with a member for each finding.
create table entry_revision (
    entry_id       bigint  not null,
    number         integer not null,
    after_seq      bigint  not null,
    verdict        text    not null,
    standing       text    not null,
    service_action text,
    service_from   text,
    commodity      text,
    presenter      text,
    calculator     text,
    budget         smallint,
    residential    smallint,
    rate_code      text,
    checks         text,
    outcomes       text,
    messages       text,
    primary key (entry_id, number)
);

-- A rejecting TA1, which is no transaction and so has no entry. The upper 32 bits of an id are its evaluation's seq.
create table interchange_reject (
    id          ${key} primary key,
    test        smallint not null,
    sender      text     not null,
    receiver    text     not null,
    control     text     not null,
    stamp       text,
    reason      text     not null,
    rejected_at bigint   not null
);
create index interchange_reject_by_control on interchange_reject (control);

-- The answer that a row comes from: an entry's id, or that of an interchange_reject with a minus sign. When the answer is
-- judged again, its rows get the seq after which they were withdrawn, and new ones take their place.
alter table amendment add column answer_id bigint;
alter table amendment add column withdrawn_seq bigint;
alter table acknowledgment add column answer_id bigint;
alter table acknowledgment add column withdrawn_seq bigint;
alter table unresolved_reject add column answer_id bigint;
alter table unresolved_reject add column withdrawn_seq bigint;
create index amendment_by_answer on amendment (answer_id) where answer_id is not null;
create index acknowledgment_by_answer on acknowledgment (answer_id) where answer_id is not null;
create index unresolved_reject_by_answer on unresolved_reject (answer_id) where answer_id is not null;

-- While the books are being rebuilt, its one row has the step, and the last entry that this has dealt with.
create table book_rebuild (
    step       text   not null,
    last_entry bigint not null
);

insert into book_rebuild (step, last_entry) select 'READING', 0 where exists (select 1 from entry);

update entry set book_standing = coalesce(
    (select a.standing from amendment a
        where a.entry_id = entry.id and coalesce(a.cause_seq, 0) not in (select seq from voided_evaluation)
        order by a.id desc limit 1),
    standing)
where id in (select entry_id from amendment);

update entry set final_verdict = 1
where (line = 0 and standing in ('REPEATED', 'UNCHECKED')) or (standing = 'REJECTED' and (
    id in (select entry_id + coalesce(line, 0) from finding where check_name in ('syntax', 'scope') and outcome = 'REJECT')
    or (id >> 32) in (select v.seq from evaluation v join evaluation later on later.sha256 = v.sha256 and later.seq > v.seq
        where later.again_option = 1 and later.seq not in (select seq from voided_evaluation))));

-- Earlier formats name only an answer's file. Within it, an 824's line is found by what it names, and a 997 by its group.
update amendment set answer_id = (
    select min(answer.id) from entry answer join entry target on target.id = amendment.entry_id
    where answer.id > (amendment.cause_seq << 32) and answer.id < ((amendment.cause_seq + 1) << 32)
        and answer.tx_set = '824' and answer.line > 0 and answer.refers_to = target.reference
        and (target.line = 0 or answer.account is null or answer.account = target.account))
where cause_seq is not null;

update acknowledgment set answer_id = (
    select min(answer.id) from entry answer join functional_group g on g.id = acknowledgment.group_id
    where answer.id > (acknowledgment.evaluation_seq << 32) and answer.id < ((acknowledgment.evaluation_seq + 1) << 32)
        and answer.kind = 'ACKNOWLEDGMENT' and answer.received_at = acknowledgment.made_at
        and ltrim(answer.refers_to, '0') = ltrim(g.control, '0'))
where evaluation_seq <> (group_id >> 32);

update unresolved_reject set answer_id = (
    select min(answer.id) from entry answer
    where answer.id > ((unresolved_reject.id >> 32) << 32) and answer.id < (((unresolved_reject.id >> 32) + 1) << 32)
        and answer.ordinal = unresolved_reject.ordinal
        and (answer.tx_set <> '824' or (answer.line > 0 and answer.refers_to = unresolved_reject.reference)));
