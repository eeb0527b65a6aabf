-- The message in German. A solve that an earlier release ended has none.
alter table solve add column message_de text;
