-- At most one waiting mail for each student. It holds what they knew before the first change that it covers; the address and
-- what holds now are read when it is sent. It goes with its student, so erasure and the deletion of a term reach it.
create table mail (
    term_id   text collate "C" not null,
    student   text collate "C" not null,
    -- The term's version at the last change that the mail must cover.
    version   bigint      not null,
    told      jsonb       not null,
    causes    jsonb       not null,
    queued_at timestamptz not null default clock_timestamp(),
    -- Null once the mail has been given up, until the office or a change starts it again.
    due_at    timestamptz,
    attempts  integer     not null default 0,
    failure   text,
    reply     text,
    primary key (term_id, student),
    foreign key (term_id, student) references student on delete cascade
);
create index mail_due on mail (term_id, due_at) where due_at is not null;
