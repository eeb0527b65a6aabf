-- The entries that outdated events get in their students' histories. They change nothing and so have no version of
-- their own, which the table of histories demands. They go with their student, whom the same batch may still have to store.
create table outdated_event (
    term_id     text collate "C" not null,
    student     text collate "C" not null,
    revision    bigint      not null,
    version     bigint      not null,
    happened_at timestamptz not null default clock_timestamp(),
    actor       text        not null,
    content     jsonb       not null,
    primary key (term_id, student, revision),
    foreign key (term_id, student) references student on delete cascade deferrable initially deferred
);

-- The message in German. A record that an earlier release rejected has none.
alter table rejected add column message_de text;
create index rejected_by_student on rejected using hash (student);
