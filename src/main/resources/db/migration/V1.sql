-- The ledger. Rows are only ever added, except in the two counters at the top, and in drafts, tokens and sessions.
-- Times are seconds since 1970, dates are ISO text, money is exact decimal text, and flags are 0 or 1.

-- In SQLite every writer updates this row first, which makes writers take turns.
create table ledger_lock (turns bigint not null);
insert into ledger_lock values (0);

create table control_number (
    sender   text   not null,
    receiver text   not null,
    last     bigint not null,
    primary key (sender, receiver)
);

-- Each backup adds a row to its copy, so that a restored ledger passes over the numbers that were given since.
create table control_number_skip (skipped integer not null);

-- In PostgreSQL files are recorded side by side, and draw their seq from here. Higher ones belong to scratch ledgers.
${postgresql} create sequence evaluation_seq maxvalue 1073741823;

create table evaluation (
    seq             ${key} primary key,
    id              text     not null unique,
    file            text     not null,
    sha256          text     not null,
    rule_set        text     not null,
    recorded_at     bigint   not null,
    author          text,
    utility_option  text,
    as_option       text,
    received_option bigint,
    set_option      text     not null,
    again_option    smallint not null,
    -- The one utility that the file's own DUNS numbers name, if there is just one.
    utility_by_duns text,
    unreadable      smallint not null,
    accepted        integer  not null,
    partial         integer  not null,
    held            integer  not null,
    rejected        integer  not null,
    unchecked       integer  not null
);
create index evaluation_by_content on evaluation (sha256);

-- The source, the replies and the transcript of the segments, each in deflated chunks.
create table document (
    evaluation_seq bigint  not null,
    name           text    not null,
    part           integer not null,
    chunk          integer not null,
    receiver       text,
    bytes          bytea   not null,
    primary key (evaluation_seq, name, part, chunk)
);

-- A transaction, or one of the lines that follow it. The upper 32 bits of an id are its evaluation's seq.
create table entry (
    id               ${key} primary key,
    ordinal          integer  not null,
    line             integer  not null,
    lines            integer  not null,
    tx_set           text     not null,
    control          text     not null,
    verdict          text     not null,
    standing         text     not null,
    received_at      bigint   not null,
    test             smallint not null,
    utility          text,
    kind             text,
    purpose          text,
    sender           text,
    supplier         text,
    reference        text,
    dated            text,
    account          text,
    previous_account text,
    commodity        text,
    period_start     text,
    period_end       text,
    presenter        text,
    calculator       text,
    budget           smallint,
    residential      smallint,
    rate_code        text,
    usage_reference  text,
    refers_to        text,
    amount           text,
    gross            text,
    quantities       text,
    credits          text,
    meters           text,
    due_by           bigint,
    final_bill       smallint,
    content_key      text,
    service_action   text,
    service_from     text
);
create index entry_by_account on entry (account) where account is not null;
create index entry_by_previous_account on entry (previous_account) where previous_account is not null;
create index entry_by_reference on entry (reference) where line = 0;
create index entry_by_content on entry (content_key) where line = 0 and content_key is not null;
create index entry_not_accepted on entry (received_at) where line = 0 and verdict <> 'ACCEPTED';

-- How many of a file's transactions are alike. The hour counts from 1970.
create table tally (
    evaluation_seq bigint   not null,
    received_hour  bigint   not null,
    test           smallint not null,
    utility        text,
    supplier       text,
    tx_set         text     not null,
    verdict        text     not null,
    standing       text     not null,
    transactions   integer  not null
);
create index tally_by_hour on tally (received_hour);

-- The upper 32 bits of an id are again the evaluation's seq. Findings on the file itself have no entry.
create table finding (
    id          ${key} primary key,
    entry_id    bigint,
    check_name  text not null,
    outcome     text not null,
    code        text,
    segment     integer,
    element     text,
    account     text,
    rule_name   text,
    message     text not null,
    sent        text,
    line        integer,
    evidence    text,
    evidence_at integer
);
-- One 820 can have a finding on each of 100,000 lines. The further columns pick among them without reading the rows.
create index finding_by_entry on finding (entry_id, line, id, outcome, segment);
create index finding_by_code on finding (code, id) where code is not null;

-- A later word on an entry, which outranks its standing: a partner's reject (with its cause_seq) or a person's decision.
-- A later one has a higher id: a file's are numbered like its entries, and a person's follows the highest.
-- In this table and those below, after_seq is the last evaluation that was recorded before the row, or with it.
create table amendment (
    id        ${key} primary key,
    entry_id  bigint not null,
    standing  text   not null,
    after_seq bigint not null,
    cause_seq bigint,
    made_at   bigint not null,
    author    text,
    reason    text
);
create index amendment_by_entry on amendment (entry_id);

create table voided_evaluation (
    seq       bigint primary key,
    after_seq bigint not null,
    made_at   bigint not null,
    author    text   not null,
    reason    text   not null
);

-- A functional group that was received, or that was written as a reply and so has no entries.
create table functional_group (
    id            ${key} primary key,
    test          smallint not null,
    utility       text     not null,
    supplier      text,
    sender        text,
    gs_sender     text     not null,
    gs_receiver   text     not null,
    functional_id text     not null,
    control       text     not null,
    sent_at       bigint   not null,
    first_entry   bigint,
    last_entry    bigint
);
create index group_by_control on functional_group (control);

create table acknowledgment (
    group_id       bigint not null,
    evaluation_seq bigint not null,
    made_at        bigint not null
);
create index acknowledgment_by_group on acknowledgment (group_id);

create table roster (
    id        ${key} primary key,
    after_seq bigint   not null,
    utility   text     not null,
    test      smallint not null,
    complete  smallint not null,
    file      text     not null,
    made_at   bigint   not null,
    author    text
);

create table roster_account (
    roster_id   bigint not null,
    account     text   not null,
    commodity   text,
    supplier    text,
    presenter   text,
    calculator  text,
    budget      smallint,
    residential smallint,
    starts      text,
    ends        text
);
create index roster_by_account on roster_account (account);

-- What people have decided of recorded files. Its effect on history is in amendment and voided_evaluation.
create table correction (
    number         bigint   not null primary key,
    action         text     not null,
    evaluation_seq bigint   not null,
    -- The transaction's entry, and its line unless the whole is meant. Both are null for a voided file.
    entry_id       bigint,
    line           integer,
    was            text,
    code           text,
    resend         smallint not null,
    made_at        bigint   not null,
    author         text     not null,
    reason         text     not null,
    reply_set      text,
    reply          bytea
);
create index correction_by_evaluation on correction (evaluation_seq);
create index correction_by_entry on correction (entry_id);

-- Published decision tables, to which rows are only ever added, and the drafts that lead up to them.

-- A whole set of tables, named by a digest of its text, so that versions with the same text share it.
create table table_text (
    content    text not null,
    table_name text not null,
    csv        text not null,
    primary key (content, table_name)
);

create table table_version (
    number        integer not null primary key,
    author        text    not null,
    published_at  bigint,
    comment       text    not null,
    fingerprint   text    not null,
    restored_from integer,
    content       text    not null,
    -- The shipped tables whose rows this version has taken in. An upgrade is compared with them.
    shipped       text    not null
);

-- A draft that is being edited in the console. It goes when it is published or discarded.
create table table_draft (
    id         text    not null primary key,
    based_on   integer not null,
    revision   integer not null,
    author     text    not null,
    changed_at bigint  not null
);

-- The tables that a draft changes, as they were typed: they need not be valid.
create table table_draft_text (
    draft_id   text not null,
    table_name text not null,
    csv        text not null,
    primary key (draft_id, table_name)
);

-- Kept certifications. Rows are only ever added, and nothing here is part of an account's history.

create table certification (
    id       integer not null primary key,
    utility  text    not null,
    supplier text    not null,
    phase    integer not null
);

-- The test files, each once however many certifications hold it.
create table certification_file (
    sha256 text  not null primary key,
    bytes  bytea not null
);

-- The journal. Each type of entry fills only its own columns.
create table certification_entry (
    certification integer not null references certification (id),
    number        integer not null,
    recorded_at   bigint  not null,
    author        text    not null,
    type          text    not null,
    supplier_name text,
    role          text,
    bill_options  text,
    commodities   text,
    history_only  smallint,
    set_option    text,
    end_to_end    smallint,
    file          text,
    sha256        text references certification_file (sha256),
    scenario      text,
    frame         text,
    dated         text,
    account       text,
    withdraws     integer,
    note          text,
    primary key (certification, number)
);

-- How the scenarios stood once that entry had been made, so that a list needs no grading.
create table certification_progress (
    certification integer  not null references certification (id),
    entry         integer  not null,
    passed        integer  not null,
    failed        integer  not null,
    incomplete    integer  not null,
    not_started   integer  not null,
    waived        integer  not null,
    complete      smallint not null,
    primary key (certification, entry)
);

-- Who may use the server. A revoked token stays, since the ledger names it as an author.
create table token (
    -- Neither the token nor a session can be made from what is kept here.
    digest     text   not null primary key,
    seal       text   not null,
    name       text   not null,
    roles      text   not null,
    created_at bigint not null,
    created_by text   not null,
    revoked_at bigint,
    revoked_by text
);
create unique index token_in_use on token (name) where revoked_at is null;

-- Sessions that were signed out before they expired.
create table ended_session (
    id         text   not null primary key,
    expires_at bigint not null
);
