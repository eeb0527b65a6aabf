-- The row that every write to a term locks. It outlives deletion, so that versions never start again.
create table term (
    id          text primary key,
    version     bigint  not null default 0,
    -- Rises whenever a cached term cannot catch up from newer student rows and must be read whole.
    epoch       bigint  not null default 0,
    deleted     boolean not null default true,
    name        text,
    published   boolean not null default false,
    students    integer not null default 0,
    unplaced    bigint  not null default 0,
    erasure_key uuid    not null default gen_random_uuid()
) with (fillfactor = 30);

create table schedule (
    term_id text primary key references term,
    content jsonb not null
);

-- The tables that take a row for each event have no foreign keys: they are written only under the term's lock.
create table student (
    term_id text collate "C" not null,
    id      text collate "C" not null,
    version bigint not null,
    content jsonb  not null,
    primary key (term_id, id)
);
create index student_by_version on student (term_id, version);

create table history (
    term_id     text collate "C" not null,
    student     text collate "C" not null,
    version     bigint      not null,
    happened_at timestamptz not null default now(),
    cause       text        not null,
    actor       text        not null,
    reason      text,
    content     jsonb       not null,
    primary key (term_id, student, version)
);

-- Placements that Kafka has not yet acknowledged. One without a value is a tombstone. Rows live for
-- milliseconds, so they are vacuumed often and not worth compressing.
create table outbox (
    term_id     text collate "C" not null,
    id          bigint generated always as identity,
    student     text        not null,
    version     bigint      not null,
    placement   text,
    event_time  bigint,
    traceparent text,
    created_at  timestamptz not null default clock_timestamp(),
    primary key (term_id, id)
) with (toast_tuple_target = 8160, autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000);

create function wake_relay() returns trigger language plpgsql as $$
begin
    perform pg_notify('sectioning_outbox', '');
    return null;
end
$$;
create trigger outbox_filled after insert on outbox for each statement execute function wake_relay();

-- All that stays of an erased student.
create table erased (
    term_id  text   not null references term,
    digest   text   not null,
    revision bigint not null,
    primary key (term_id, digest)
);

create table rejected (
    id           bigint generated always as identity primary key,
    -- A digest of the record's place in Kafka, so that a record read twice is kept once.
    origin       text        not null unique,
    rejected_at  timestamptz not null default now(),
    record_key   bytea,
    record_value bytea,
    reason       text        not null,
    message      text        not null,
    term_id      text,
    student      text,
    revision     bigint      not null,
    -- When it is next due on the topic of rejected records; null once it is there.
    send_after   timestamptz default now()
);
create index rejected_by_time on rejected (rejected_at);
create index rejected_unsent on rejected (send_after) where send_after is not null;

create table solve (
    id             text primary key,
    term_id        text             not null references term,
    status         text             not null,
    created_at     timestamptz      not null,
    actor          text             not null,
    seconds        double precision not null,
    seed           bigint           not null,
    publish        boolean          not null,
    keep_times     boolean          not null,
    rebalance      boolean          not null,
    max_moves      integer,
    stop_requested boolean          not null,
    -- Rises with each takeover, which shuts out the instance that ran it before.
    attempt        integer          not null,
    progress       jsonb            not null,
    message        text
);
create index solve_by_term on solve (term_id, created_at);
create unique index one_solve_at_a_time on solve (term_id) where status in ('QUEUED', 'RUNNING');

create table draft (
    solve_id text primary key references solve on delete cascade,
    version  bigint not null,
    schedule jsonb  not null
);

create table draft_student (
    solve_id text collate "C" not null,
    id       text collate "C" not null,
    content  jsonb not null,
    changes  jsonb not null,
    primary key (solve_id, id)
);

-- db-scheduler's table, in the shape that it prescribes.
create table scheduled_tasks (
    task_name            text        not null,
    task_instance        text        not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean     not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint      not null,
    priority             smallint,
    primary key (task_name, task_instance)
);
