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
