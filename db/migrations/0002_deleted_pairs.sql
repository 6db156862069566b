-- Plans and history refer to pairs without a foreign key, which would cost a lookup for every plan written and would
-- let an upstream delete fail a run. Instead a deleted pair leaves its names behind, and counts as retired.

create table hsu_internal.deleted_pairs (
    pair_id  bigint primary key,
    product  text not null,
    vendor   text not null,
    buyer    text not null,
    currency text not null
);
create index on hsu_internal.deleted_pairs (product, vendor, buyer);

-- Neither branch may gain a WHERE clause: PostgreSQL would stop using the indexes beneath the union in joins.
create view hsu_internal.pair_names as
select pair_id, product, vendor, buyer, currency from hsu.pairs
union all
select pair_id, product, vendor, buyer, currency from hsu_internal.deleted_pairs;

-- The functions run as their owner, so that an upstream writer needs no rights in hsu_internal.
create function hsu_internal.remember_deleted_pairs() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
begin
    insert into hsu_internal.deleted_pairs
    select pair_id, product, vendor, buyer, currency from deleted
    on conflict do nothing;
    return null;
end $$;

create trigger remember_deleted_pairs after delete on hsu.pairs referencing old table as deleted
for each statement execute function hsu_internal.remember_deleted_pairs();

-- A pair that is restored under its old pair_id takes its history back.
create function hsu_internal.forget_restored_pairs() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
begin
    delete from hsu_internal.deleted_pairs
    where pair_id between (select min(pair_id) from inserted) and (select max(pair_id) from inserted)
      and exists (select from hsu.pairs p where p.pair_id = deleted_pairs.pair_id);
    return null;
end $$;

create trigger forget_restored_pairs after insert on hsu.pairs referencing new table as inserted
for each statement execute function hsu_internal.forget_restored_pairs();

create function hsu_internal.keep_pair_ids() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
begin
    if tg_op = 'UPDATE' then
        raise exception 'pair_id % cannot change: plans and history refer to it', old.pair_id
            using errcode = 'restrict_violation', hint = 'Leave pair_id out of the update.';
    elsif exists (select from hsu.inspections) or exists (select from hsu_internal.runs) then
        raise exception 'truncating hsu.pairs would cut inspections and plan history off from their pairs'
            using errcode = 'restrict_violation',
                  hint = 'Upsert with ON CONFLICT (product, vendor, buyer), and retire pairs with active = false.';
    end if;
    return null;
end $$;

create trigger keep_pair_id before update of pair_id on hsu.pairs
for each row when (old.pair_id <> new.pair_id) execute function hsu_internal.keep_pair_ids();

create trigger refuse_truncate before truncate on hsu.pairs
for each statement execute function hsu_internal.keep_pair_ids();

-- Triggers fire without this right. With it, anyone could attach the functions to a table of their own.
revoke execute on all functions in schema hsu_internal from public;
