-- What makes the pairs of an item or a lane due. As with hsu_internal.marks, writers only add rows, and a run of all
-- pairs deletes those that its snapshot saw.

-- Usage or an own forecast was written.
create table hsu_internal.item_marks (
    -- A null name stands for all.
    product   text,
    buyer     text,
    -- The earliest day of the usage that was written. From the month of the run on, it changes no plan.
    first_day date not null default '-infinity',
    made_in   xid8 not null default pg_current_xact_id(),
    -- The table that changed, or runs for an item that a filtered run has planned.
    source    text not null
);

alter table hsu_internal.item_marks replica identity full;
create index on hsu_internal.item_marks (product);

-- The names that a pair had before it was renamed or deleted: the item, the lane and the vendor's totals that it left.
create table hsu_internal.former_names (
    pair_id  bigint not null,
    product  text not null,
    vendor   text not null,
    buyer    text not null,
    currency text not null,
    made_in  xid8 not null default pg_current_xact_id()
);

alter table hsu_internal.former_names replica identity full;

insert into hsu_internal.former_names
select pair_id, n.product, l.old_value, n.buyer, n.currency
from hsu_internal.input_log l join hsu_internal.pair_names n using (pair_id)
where l.seen_at is null and l.input = 'vendor';

-- hsu.lanes, and how far each buyer's usage reaches, are compared by their hashes and so need no trigger.
alter table hsu_internal.baseline
    add min_months       integer not null default 6,
    add lanes_hash       bigint not null default 0,
    add feed_hashes      bigint[] not null default '{}',
    -- False where no item had pairs that bear on each other, so that a run need not look for any.
    add has_shared_items boolean not null default false;

-- Finds the last day that a buyer's usage covers, with one lookup for each length of period.
create index usage_by_buyer on hsu.usage (buyer, days, used_on);

drop index hsu.inspections_by_pair;
create index inspections_by_pair on hsu.inspections (pair_id, inspected_on)
include (received_qty, rejected_qty, false_reject_qty, returned_qty, ordered_on);

-- The triggers run as their owner, so that a writer needs no further right.
create function hsu_internal.mark_written_items() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
declare
    _rows text := case tg_op
        when 'INSERT' then 'table new_rows'
        when 'DELETE' then 'table old_rows'
        -- A row that was rewritten with equal values is in both.
        else '(table old_rows except table new_rows) union all (table new_rows except table old_rows)' end;
    _is_large boolean;
begin
    -- Past this many rows, one mark for each buyer costs less than one for each item.
    execute format('select exists (select from (%s) written offset 100000)', _rows) into _is_large;
    execute format(
        'insert into hsu_internal.item_marks (product, buyer, first_day, source)
         select %s, buyer, %s, %L from (%s) written group by 1, 2',
        case when _is_large then 'null::text' else 'product' end,
        case tg_table_name when 'usage' then 'min(used_on)' else $day$date '-infinity'$day$ end,
        tg_table_name, _rows);
    return null;
end $$;

-- For a subscription, which fires no statement triggers; and for a truncation, where it marks every item.
create function hsu_internal.mark_written_item() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
begin
    if hsu_internal.is_being_mirrored() then
        return null;
    elsif tg_op = 'TRUNCATE' then
        insert into hsu_internal.item_marks (source) values (tg_table_name);
    else
        insert into hsu_internal.item_marks (product, buyer, first_day, source)
        select distinct r ->> 'product', r ->> 'buyer', coalesce(r ->> 'used_on', '-infinity')::date, tg_table_name
        from unnest(array[to_jsonb(old), to_jsonb(new)]) r
        where r is not null and old is distinct from new;
    end if;
    return null;
end $$;

do $$
declare
    _table text;
begin
    foreach _table in array array['usage', 'own_forecasts'] loop
        execute format($triggers$
            create trigger mark_inserted after insert on hsu.%1$I referencing new table as new_rows
            for each statement execute function hsu_internal.mark_written_items();
            create trigger mark_updated after update on hsu.%1$I referencing old table as old_rows new table as new_rows
            for each statement execute function hsu_internal.mark_written_items();
            create trigger mark_deleted after delete on hsu.%1$I referencing old table as old_rows
            for each statement execute function hsu_internal.mark_written_items();
            create trigger mark_replicated after insert or update or delete on hsu.%1$I
            for each row execute function hsu_internal.mark_written_item();
            create trigger mark_truncated after truncate on hsu.%1$I
            for each statement execute function hsu_internal.mark_written_item();
            alter table hsu.%1$I enable replica trigger mark_replicated, enable always trigger mark_truncated
            $triggers$, _table);
    end loop;
end $$;

create function hsu_internal.keep_former_names() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
begin
    if hsu_internal.is_being_mirrored() then
        return null;
    elsif tg_op = 'TRUNCATE' then
        insert into hsu_internal.former_names select pair_id, product, vendor, buyer, currency from hsu.pairs;
    else
        insert into hsu_internal.former_names values (old.pair_id, old.product, old.vendor, old.buyer, old.currency);
    end if;
    return null;
end $$;

create trigger keep_names_of_renamed after update of product, vendor, buyer, currency on hsu.pairs
for each row when ((old.product, old.vendor, old.buyer, old.currency) <> (new.product, new.vendor, new.buyer, new.currency))
execute function hsu_internal.keep_former_names();
create trigger keep_names_of_deleted after delete on hsu.pairs
for each row execute function hsu_internal.keep_former_names();
create trigger keep_names_of_truncated before truncate on hsu.pairs
for each statement execute function hsu_internal.keep_former_names();
alter table hsu.pairs
    enable always trigger keep_names_of_renamed, enable always trigger keep_names_of_deleted,
    enable always trigger keep_names_of_truncated;

-- Hsu's triggers on the input tables, with the mode that each must have. ENABLE TRIGGER USER makes ordinary triggers of
-- them all, and a subscription fires none of those. A test holds this list to the migrations.
create view hsu_internal.input_triggers as
select t.tgrelid::regclass as relation, t.tgname as name, t.tgenabled::text as mode,
       case when t.tgname like '%replicated%' then 'R'
            when t.tgname in ('log_changed_values', 'mark_written', 'mark_truncated', 'drop_stock_and_pin',
                              'drop_stock_and_pins', 'keep_names_of_renamed', 'keep_names_of_deleted',
                              'keep_names_of_truncated', 'record_written', 'record_updated', 'record_truncated')
              or (t.tgname, c.relname) = ('mark_updated', 'pins') then 'A'
            else 'O' end as right_mode
from pg_trigger t
join pg_class c on c.oid = t.tgrelid
join pg_proc f on f.oid = t.tgfoid
where c.relnamespace = 'hsu'::regnamespace and f.pronamespace = 'hsu_internal'::regnamespace;

-- What changed while the triggers were wrong is unknown, so it also makes every pair due.
create function hsu_internal.repair_triggers() returns void
language plpgsql set search_path = pg_catalog, pg_temp as $$
declare
    _trigger record;
begin
    for _trigger in select * from hsu_internal.input_triggers where mode <> right_mode loop
        execute format('alter table %s enable %s trigger %I', _trigger.relation,
                       case _trigger.right_mode when 'R' then 'replica' when 'A' then 'always' end, _trigger.name);
    end loop;
    insert into hsu_internal.marks (source) values ('triggers');
end $$;

revoke execute on function
    hsu_internal.mark_written_items, hsu_internal.mark_written_item, hsu_internal.keep_former_names,
    hsu_internal.repair_triggers
from public;
