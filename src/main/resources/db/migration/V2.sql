-- Published decision tables. Rows are only ever added.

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
