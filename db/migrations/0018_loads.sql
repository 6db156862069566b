-- Numbered loads and what it takes to undo one, and a guard for the rows that belong to a pair.

create table hsu_internal.loads (
    load_id      bigint primary key,
    loaded_at    timestamptz not null,
    loaded_by    text not null,
    table_name   text not null,
    file_name    text not null,
    rows_added   bigint not null,
    rows_changed bigint not null,
    rows_removed bigint not null,
    undone_at    timestamptz,
    -- Null once its rows in load_rows are pruned, and where none were kept.
    undo_until   timestamptz,
    made_in      xid8 not null default pg_current_xact_id()
);

-- The rows that a load's statements wrote, as they were before and as they became. Rows are packed by the thousand,
-- with an array for each column, which compresses to a few bytes a row and outlasts a change to the table.
create table hsu_internal.load_rows (
    load_id    bigint not null references hsu_internal.loads on delete cascade,
    table_name text not null,
    -- Counts up through the load. An update's old rows come before its new ones.
    step       integer not null,
    pack       bigint not null,
    is_new     boolean not null,
    -- By the name of each column, the text of its array.
    columns    jsonb not null,
    primary key (load_id, step, pack)
);

-- Undo applies these to the rows of the loads that came before them.
create table hsu_internal.renames (
    rename_id     integer primary key,
    after_load_id bigint not null,
    column_name   text not null,
    old_name      text not null,
    new_name      text not null
);

-- The keys, under the new name, of the rows that a rename made of two. Such a row is no longer one load's alone.
create table hsu_internal.merged_rows (
    rename_id  integer not null references hsu_internal.renames on delete cascade,
    table_name text not null,
    key        text[] not null
);

alter table hsu_internal.merged_rows replica identity full;

create view hsu.loads as
select load_id, loaded_at, loaded_by, table_name, file_name, rows_added, rows_changed, rows_removed, undone_at
from hsu_internal.loads;

comment on view hsu.loads is 'One row per import that stored something. "hsu undo" takes one back.';
comment on column hsu.loads.load_id is 'Number of the load. A later load has a higher one.';
comment on column hsu.loads.loaded_at is 'When it was stored.';
comment on column hsu.loads.loaded_by is 'The database role, after the page that the file came through, if any.';
comment on column hsu.loads.table_name is 'The input table that the file was for, such as stock or open_orders.';
comment on column hsu.loads.file_name is 'Name of the file, without its folder.';
comment on column hsu.loads.rows_added is 'Rows that it added to that table.';
comment on column hsu.loads.rows_changed is 'Stored rows that it changed, retired pairs among them.';
comment on column hsu.loads.rows_removed is 'Stored rows that it removed.';
comment on column hsu.loads.undone_at is 'When it was taken back. Null: it stands.';

-- Drops what undo needs for the loads whose time is up, and for those that are older than this many days.
create function hsu_internal.prune_loads(days integer) returns void
language sql set search_path = pg_catalog, pg_temp as $$
    with expired as (
        update hsu_internal.loads set undo_until = null
        where load_id in (
            select load_id from hsu_internal.loads
            where undo_until < now() or (undo_until is not null and loaded_at < now() - make_interval(days => days))
            for update skip locked)
        returning load_id)
    delete from hsu_internal.load_rows where load_id in (select load_id from expired);

    delete from hsu_internal.renames r
    where not exists (select from hsu_internal.loads where load_id <= r.after_load_id and undo_until is not null);
$$;

-- Makes what this transaction writes from here on a load. It runs as its owner and is open to all, so that a role
-- that may import needs no further right. The caller holds the lock of imports, so the highest number is the latest.
create function hsu_internal.begin_load(
    _table text, _file text, _added bigint, _changed bigint, _removed bigint, _undo_days integer) returns bigint
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
declare
    _role text := coalesce(nullif(current_setting('role'), 'none'), session_user);
    _load_id bigint;
begin
    if not has_any_column_privilege(_role, format('hsu.%I', _table), 'insert, update') then
        raise exception 'permission denied for table %', _table using errcode = 'insufficient_privilege';
    end if;
    perform hsu_internal.prune_loads(null);
    insert into hsu_internal.loads
    select coalesce(max(load_id), 0) + 1, clock_timestamp(),
           concat_ws(' as ', nullif(current_setting('hsu.changed_through', true), ''), session_user),
           _table, _file, _added, _changed, _removed, null,
           case when _undo_days > 0 then clock_timestamp() + make_interval(days => _undo_days) end
    from hsu_internal.loads
    returning load_id into _load_id;
    perform set_config('hsu.load_id', case when _undo_days > 0 then _load_id::text else '' end, true);
    return _load_id;
end $$;

-- Keeps the rows that a statement of a load wrote. So undo sees exactly what happened, whichever SQL did it.
create function hsu_internal.keep_load_rows() returns trigger
language plpgsql security definer
set search_path = pg_catalog, pg_temp set extra_float_digits = 1 set datestyle = 'ISO' set enable_hashagg = off
set default_toast_compression = pglz as $$
declare
    _load_id bigint := (
        select load_id from hsu_internal.loads
        where load_id = current_setting('hsu.load_id')::bigint and made_in = pg_current_xact_id());
    _names text[];
    _arrays text;
    _rows text;
begin
    if _load_id is null then
        return null;
    end if;
    -- Until this function ends. It is several times faster, but not every server is built with it.
    perform set_config(name, 'lz4', true) from pg_settings
    where name = 'default_toast_compression' and 'lz4' = any(enumvals);

    -- Columns of other types are a company's own, which no import writes.
    select array_agg(attname::text), string_agg(format('array_agg(%I)::text', attname), ', ') into _names, _arrays
    from pg_attribute
    where attrelid = tg_relid and attnum > 0 and not attisdropped
      and atttypid = any('{bigint, integer, double precision, text, boolean, date, timestamptz}'::regtype[]);
    foreach _rows in array tg_argv loop
        execute format(
            'insert into hsu_internal.load_rows
             select $1, $2, $3, pack, $4, jsonb_object($5, array[%s])
             from (select *, row_number() over () / 5000 as pack from %I) written group by pack',
            _arrays, _rows)
        using _load_id, tg_table_name,
              (select coalesce(max(step), 0) + 1 from hsu_internal.load_rows where load_id = _load_id),
              _rows = 'new_rows', _names;
    end loop;
    return null;
end $$;

-- The migration of a new input table calls this.
create procedure hsu_internal.make_undoable(_table regclass)
language plpgsql set search_path = pg_catalog, pg_temp as $$
begin
    execute format($triggers$
        create trigger keep_inserted after insert on %1$s referencing new table as new_rows
        for each statement when (%2$s) execute function hsu_internal.keep_load_rows('new_rows');
        create trigger keep_updated after update on %1$s referencing old table as old_rows new table as new_rows
        for each statement when (%2$s) execute function hsu_internal.keep_load_rows('old_rows', 'new_rows');
        create trigger keep_deleted after delete on %1$s referencing old table as old_rows
        for each statement when (%2$s) execute function hsu_internal.keep_load_rows('old_rows');
        $triggers$, _table, $when$ current_setting('hsu.load_id', true) <> '' $when$);
end $$;

call hsu_internal.make_undoable('hsu.pairs');
call hsu_internal.make_undoable('hsu.inspections');
call hsu_internal.make_undoable('hsu.defaults');
call hsu_internal.make_undoable('hsu.stock');
call hsu_internal.make_undoable('hsu.pins');
call hsu_internal.make_undoable('hsu.usage');
call hsu_internal.make_undoable('hsu.own_forecasts');
call hsu_internal.make_undoable('hsu.open_orders');
call hsu_internal.make_undoable('hsu.lanes');
call hsu_internal.make_undoable('hsu.closed_days');

-- Whether the vendors of an item share one demand and one stock. An import asks, and its role may have no right to
-- the tables that tell.
create function hsu_internal.is_pooled(_product text, _buyer text) returns boolean
language plpgsql stable security definer set search_path = pg_catalog, pg_temp as $$
begin
    return exists (select from hsu.usage where product = _product and buyer = _buyer)
        or exists (select from hsu.own_forecasts where product = _product and buyer = _buyer)
        or exists (
            select from hsu.pairs p
            where product = _product and buyer = _buyer and active
              and (demand_share is not null or exists (
                  select from hsu.defaults d
                  where input = 'demand_share' and (d.vendor is null or d.vendor = p.vendor)
                    and (d.buyer is null or d.buyer = p.buyer) and (d.currency is null or d.currency = p.currency))));
end $$;

revoke execute on routine hsu_internal.prune_loads, hsu_internal.keep_load_rows, hsu_internal.make_undoable from public;
grant execute on function hsu_internal.begin_load, hsu_internal.is_pooled to public;

-- A pair's delete takes its stock, pin and open orders along, but under repeatable read it sees only those of its
-- snapshot, and would leave later ones behind. So their writers and such a delete each write the pair's row here, and
-- PostgreSQL fails the delete as it does beside any concurrent update. No snapshot outlives a crash, so nothing is
-- lost with an unlogged table.
create unlogged table hsu_internal.pair_claims (
    pair_id    bigint not null,
    table_name name not null,
    primary key (pair_id, table_name)
);

create function hsu_internal.claim_pairs() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
declare
    _pair_ids bigint[];
begin
    if tg_level = 'ROW' then
        _pair_ids := array[new.pair_id];
    else
        _pair_ids := array(select distinct pair_id from new_rows order by 1);
    end if;
    insert into hsu_internal.pair_claims select unnest(_pair_ids), tg_table_name
    on conflict (pair_id, table_name) do update set table_name = excluded.table_name;
    return null;
end $$;

create function hsu_internal.release_pairs() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
begin
    if current_setting('transaction_isolation') in ('repeatable read', 'serializable') then
        insert into hsu_internal.pair_claims
        select pair_id, unnest('{stock, pins, open_orders}'::name[]) from old_rows
        on conflict (pair_id, table_name) do update set table_name = excluded.table_name;
    end if;
    delete from hsu_internal.pair_claims where pair_id in (select pair_id from old_rows);
    return null;
end $$;

do $$
declare
    _table text;
begin
    foreach _table in array '{stock, pins, open_orders}'::text[] loop
        execute format($triggers$
            create trigger claim_pairs after insert on hsu.%1$I referencing new table as new_rows
            for each statement execute function hsu_internal.claim_pairs();
            create trigger claim_other_pair after update of pair_id on hsu.%1$I
            for each row when (old.pair_id <> new.pair_id) execute function hsu_internal.claim_pairs();
            $triggers$, _table);
    end loop;
end $$;

create trigger release_pairs after delete on hsu.pairs referencing old table as old_rows
for each statement execute function hsu_internal.release_pairs();

revoke execute on function hsu_internal.claim_pairs, hsu_internal.release_pairs from public;
