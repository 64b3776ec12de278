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
