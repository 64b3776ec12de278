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
