-- The console's posted forms. A row lets a form that arrives twice be saved once, and gives a preview or a refusal an
-- address. A form may name students, so rows last for hours only, and an erasure deletes those of its term.
create table submission (
    -- A digest of the sender's name.
    sender     text collate "C" not null,
    -- A digest of the address and the fields, among which is a random token of the page.
    id         text collate "C" not null,
    -- The id of the first form of those that lead to one write, such as a move, its waiver and its confirmation.
    thread     text collate "C" not null,
    term_id    text collate "C",
    state      text        not null,
    path       text        not null,
    -- The address of the page that had the form.
    origin     text,
    -- The address at which the sender learns the result.
    location   text,
    -- The fields and, by language, the sentences of a refusal. Both are kept only while nothing is saved.
    form       bytea,
    sentences  text,
    expires_at timestamptz not null,
    primary key (sender, id)
);
