-- Certifications: simulated dates, the mark of a rehearsal, and what is kept when one is closed.

alter table certification_entry add column simulated_dates smallint not null default 0;
-- Of an entry that closes its certification, the version of the rule set that graded it.
alter table certification_entry add column rule_set text;

-- 1 where some of the evidence was written by `rehearse`.
alter table certification_progress add column rehearsal smallint not null default 0;

-- The grades and the reports of a closed certification, as they were when it was closed.
create table certification_document (
    certification integer not null references certification (id),
    name          text    not null,
    bytes         bytea   not null,
    primary key (certification, name)
);
