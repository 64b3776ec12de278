-- A step of the console's set-up that somebody has called done, or has skipped.
create table setup_mark (
    step      text     not null,
    done      smallint not null,
    author    text     not null,
    marked_at bigint   not null
);

-- The company that runs the ledger. Each change adds a row, and the one with the highest id stands.
create table company (
    id          integer primary key,
    duns        text    not null,
    name        text    not null,
    role        text    not null,
    first_reply bigint,
    last_reply  bigint,
    author      text    not null,
    set_at      bigint  not null
);

-- What our operator can do about a finding: the words, the kind of task, and what that task is about.
alter table finding add column remedy text;
alter table finding add column remedy_task text;
alter table finding add column remedy_subject text;

-- Why the partner rejected the entry, in the words of its answer.
alter table amendment add column partner_reason text;

-- An interchange that was received, once however often it came. Its parties are kept without their suffixes, and its
-- control number without leading zeros. The upper 32 bits of an id are its evaluation's seq.
create table interchange (
    id          ${key} primary key,
    test        smallint not null,
    sender      text     not null,
    receiver    text     not null,
    control     text     not null,
    -- ISA09 and ISA10 as they were written, and the moment at which it counts as received.
    stamp       text,
    sent_at     bigint   not null,
    -- Of its segments, without delimiters and line ends.
    digest      text     not null,
    sound       smallint not null,
    first_entry bigint   not null,
    last_entry  bigint   not null
);
create index interchange_by_control on interchange (control, sender, receiver);

-- Each ISA13 and GS06 that has gone from one party to another, kept as in the table above. A row is overwritten when
-- its number is used again. The last two columns are null unless a reply used it.
create table used_control_number (
    sender      text not null,
    receiver    text not null,
    control     text not null,
    reply_range text,
    reply_stamp text,
    primary key (sender, receiver, control)
);

-- A partner's reject that could not be tied to a transaction. The upper 32 bits of an id are its evaluation's seq.
create table unresolved_reject (
    id              ${key} primary key,
    -- The answer's position in its file. A TA1 has none.
    ordinal         integer,
    answer_set      text     not null,
    test            smallint not null,
    utility         text     not null,
    supplier        text,
    account         text,
    reference       text,
    usage_reference text,
    rejected_at     bigint   not null,
    -- How many of its suspects it rejects.
    transactions    integer  not null,
    message         text     not null
);
create index unresolved_reject_by_reference on unresolved_reject (reference) where reference is not null;

create table reject_suspect (
    reject_id bigint not null,
    entry_id  bigint not null,
    primary key (reject_id, entry_id)
);
create index reject_suspect_by_entry on reject_suspect (entry_id);

-- Format 1 took nine digits with a suffix of one to three characters for a supplier of its own.
update entry set supplier = substr(supplier, 1, 9)
    where length(supplier) between 10 and 12 and ltrim(substr(supplier, 1, 9), '0123456789') = '';
update tally set supplier = substr(supplier, 1, 9)
    where length(supplier) between 10 and 12 and ltrim(substr(supplier, 1, 9), '0123456789') = '';
update functional_group set supplier = substr(supplier, 1, 9)
    where length(supplier) between 10 and 12 and ltrim(substr(supplier, 1, 9), '0123456789') = '';

-- Of the control numbers that files have used, format 1 kept only GS06.
insert into used_control_number (sender, receiver, control)
select distinct
    case when length(gs_sender) <= 13 and ltrim(substr(gs_sender, 1, 9), '0123456789') = ''
        then substr(gs_sender, 1, 9) else upper(gs_sender) end,
    case when length(gs_receiver) <= 13 and ltrim(substr(gs_receiver, 1, 9), '0123456789') = ''
        then substr(gs_receiver, 1, 9) else upper(gs_receiver) end,
    control
from functional_group where first_entry is not null and length(gs_sender) <= 15 and length(gs_receiver) <= 15;
