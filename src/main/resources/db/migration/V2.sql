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
