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
