-- The link under which a student's or a teacher's calendar can be read without signing in. Its secret is stored only as
-- a digest. A link goes with its student's row and with its term's schedule, so erasure and deletion end it.
create table calendar_link (
    term_id    text collate "C" not null references schedule on delete cascade,
    -- A digest of the student or the teacher, since a teacher's name may be too long for an index.
    subscriber text collate "C" not null,
    student    text collate "C",
    teacher    text,
    -- Tells this link from the subscriber's earlier and later ones. It opens nothing.
    id         uuid        not null,
    digest     text collate "C" not null unique,
    created_at timestamptz not null default now(),
    primary key (term_id, subscriber),
    foreign key (term_id, student) references student on delete cascade,
    check ((student is null) <> (teacher is null))
);
create index calendar_link_by_student on calendar_link (term_id, student);
