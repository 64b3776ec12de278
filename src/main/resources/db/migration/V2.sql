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
