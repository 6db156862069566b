-- Hsu's schema as the migrations leave it, to read. Do not edit it, and do not install from it.
-- HSU_UPDATE_SNAPSHOTS=1 scripts/test data Schema writes it again.

CREATE SCHEMA hsu;

CREATE SCHEMA hsu_internal;

CREATE FUNCTION hsu.force_run(product text DEFAULT NULL::text, vendor text DEFAULT NULL::text, buyer text DEFAULT NULL::text) RETURNS bigint
    LANGUAGE sql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
    select hsu_internal.queue_run('sql', session_user::text, product, vendor, buyer, true)
$$;
COMMENT ON FUNCTION hsu.force_run(product text, vendor text, buyer text) IS 'As hsu.request_run, for a run that publishes however many plans it upsets.';

CREATE FUNCTION hsu.request_run(product text DEFAULT NULL::text, vendor text DEFAULT NULL::text, buyer text DEFAULT NULL::text) RETURNS bigint
    LANGUAGE sql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
    select hsu_internal.queue_run('sql', session_user::text, product, vendor, buyer)
$$;
COMMENT ON FUNCTION hsu.request_run(product text, vendor text, buyer text) IS 'Queues a run of all pairs, or of those that match, and returns its run_id. Equal waiting requests share a run.';

CREATE FUNCTION hsu_internal.begin_load(_table text, _file text, _added bigint, _changed bigint, _removed bigint, _undo_days integer) RETURNS bigint
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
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

CREATE FUNCTION hsu_internal.bounded(x double precision) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (abs(x) < (0.0000000000000000000000000000000000000000000000000000000000000000000001)::double precision) THEN (0)::double precision WHEN (abs(x) > ('10000000000000000000000000000000000000000000000000000000000000000000000'::numeric)::double precision) THEN (sign(x) * ('10000000000000000000000000000000000000000000000000000000000000000000000'::numeric)::double precision) ELSE x END;

CREATE FUNCTION hsu_internal.catch_up_pair_ids() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
    _sequence regclass := pg_get_serial_sequence('hsu.pairs', 'pair_id');
begin
    if coalesce(pg_sequence_last_value(_sequence), 0)
        < coalesce((select max(pair_id) from hsu_internal.deleted_pairs), 1)
    then
        perform setval(_sequence, max(pair_id)) from hsu_internal.pair_names
        having max(pair_id) > coalesce(pg_sequence_last_value(_sequence), 0);
    end if;
    return null;
end $$;

CREATE FUNCTION hsu_internal.catch_up_run_ids() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
    _highest bigint := (select max(run_id) from hsu_internal.runs);
    _sequence regclass := pg_get_serial_sequence('hsu_internal.runs', 'run_id');
begin
    if pg_sequence_last_value(_sequence) < _highest
        or exists (select from hsu_internal.runs where run_id = new.run_id)
    then
        perform setval(_sequence, greatest(_highest, pg_sequence_last_value(_sequence)));
        new.run_id := nextval(_sequence);
    end if;
    return new;
end $$;

CREATE FUNCTION hsu_internal.claim_pairs() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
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

CREATE FUNCTION hsu_internal.drop_stock_and_pins() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
    if tg_op = 'DELETE' then
        delete from hsu.stock where pair_id = old.pair_id;
        delete from hsu.pins where pair_id = old.pair_id;
        delete from hsu.open_orders where pair_id = old.pair_id;
    else
        delete from hsu.stock;
        delete from hsu.pins;
        delete from hsu.open_orders;
    end if;
    return null;
end $$;

CREATE FUNCTION hsu_internal.finite(x double precision) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (abs(x) < 'Infinity'::double precision) THEN x ELSE NULL::double precision END;

CREATE FUNCTION hsu_internal.follow_replicated_pairs() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
    if hsu_internal.is_being_mirrored() then
        return null;
    elsif tg_op = 'INSERT' then
        delete from hsu_internal.deleted_pairs where pair_id = new.pair_id;
        insert into hsu_internal.marks (pair_id, source) values (case when not found then new.pair_id end, tg_table_name);
    elsif tg_op = 'DELETE' then
        insert into hsu_internal.deleted_pairs values (old.pair_id, old.product, old.vendor, old.buyer, old.currency)
        on conflict do nothing;
    else
        insert into hsu_internal.deleted_pairs select pair_id, product, vendor, buyer, currency from hsu.pairs
        on conflict do nothing;
    end if;
    return null;
end $$;

CREATE FUNCTION hsu_internal.forget_restored_pairs() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
    delete from hsu_internal.deleted_pairs
    where pair_id between (select min(pair_id) from inserted) and (select max(pair_id) from inserted)
      and exists (select from hsu.pairs p where p.pair_id = deleted_pairs.pair_id);
    if found then
        insert into hsu_internal.marks (source) values (tg_table_name);
    end if;
    return null;
end $$;

CREATE FUNCTION hsu_internal.half(x double precision) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (abs(x) = '5e-324'::double precision) THEN (0)::double precision ELSE (x / (2)::double precision) END;

CREATE FUNCTION hsu_internal.hash_rules() RETURNS numeric
    LANGUAGE sql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET extra_float_digits TO '1'
    AS $$
    select coalesce(sum(hashtextextended(rule, 0)), 0)
    from (select (vendor, buyer, currency, input, value, times)::text from hsu.defaults
          union all
          select (vendor, buyer, currency, weekdays, truck_cost, every_weeks, min_truck_value)::text from hsu.lanes
    ) rules (rule)
$$;

CREATE FUNCTION hsu_internal.inputs_changed_since(_run_id bigint) RETURNS boolean
    LANGUAGE sql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
    select not exists (
        select from hsu_internal.runs
        where run_id = _run_id and rules_hash = hsu_internal.hash_rules() and not exists (
            select from (select made_in from hsu_internal.input_log where seen_at is null
                         union all select made_in from hsu_internal.marks where source <> 'runs'
                         union all select made_in from hsu_internal.item_marks where source <> 'runs'
                         union all select made_in from hsu_internal.former_names) change
            where not hsu_internal.was_seen(made_in, inputs_snapshot::pg_snapshot)))
$$;

CREATE FUNCTION hsu_internal.is_being_mirrored() RETURNS boolean
    LANGUAGE sql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
    select current_setting('session_replication_role') = 'replica'
       and exists (select from pg_subscription_rel where srrelid = 'hsu_internal.deleted_pairs'::regclass)
$$;

CREATE FUNCTION hsu_internal.is_pooled(_product text, _buyer text) RETURNS boolean
    LANGUAGE plpgsql STABLE SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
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

CREATE FUNCTION hsu_internal.item_digest(_pair_id bigint, _is_pooled boolean) RETURNS bigint
    LANGUAGE plpgsql STABLE STRICT SECURITY DEFINER COST 20 PARALLEL SAFE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
    if not _is_pooled then
        return (select coalesce(bit_xor(digest), 0) from hsu_internal.supply_digests where pair_id = _pair_id);
    end if;
    return (select coalesce(bit_xor(digest), 0) from hsu_internal.supply_digests
            where pair_id = any(array(
                select other.pair_id from hsu.pairs own join hsu.pairs other using (product, buyer)
                where own.pair_id = _pair_id)));
end $$;

CREATE FUNCTION hsu_internal.keep_former_names() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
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

CREATE FUNCTION hsu_internal.keep_load_rows() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET extra_float_digits TO '1'
    SET "DateStyle" TO 'ISO'
    SET enable_hashagg TO 'off'
    SET default_toast_compression TO 'pglz'
    AS $_$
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
end $_$;

CREATE FUNCTION hsu_internal.keep_pair_ids() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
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

CREATE FUNCTION hsu_internal.log_changed_values() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET extra_float_digits TO '1'
    AS $$
declare
    _now timestamptz := clock_timestamp();
    _through text := nullif(current_setting('hsu.changed_through', true), '');
begin
    if current_setting('session_replication_role') = 'replica' then
        if hsu_internal.is_being_mirrored() then
            return null;
        end if;
        _through := coalesce(_through, 'replication');
    end if;
    insert into hsu_internal.input_log (pair_id, changed_at, changed_by, input, old_value, new_value)
    select new.pair_id, _now, concat_ws(' as ', _through, session_user), input, was, became
    from rows from (json_each_text(row_to_json(old)), json_each_text(row_to_json(new))) v (input, was, same, became)
    where was is distinct from became and (was in ('0', '-0') and became in ('0', '-0')
                                           and input not in ('product', 'vendor', 'buyer', 'currency')) is not true;
    return null;
end $$;

CREATE PROCEDURE hsu_internal.make_undoable(IN _table regclass)
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
begin
    execute format($triggers$
        create trigger keep_inserted after insert on %1$s referencing new table as new_rows
        for each statement when (%2$s) execute function hsu_internal.keep_load_rows('new_rows');
        create trigger keep_updated after update on %1$s referencing old table as old_rows new table as new_rows
        for each statement when (%2$s) execute function hsu_internal.keep_load_rows('old_rows', 'new_rows');
        create trigger keep_deleted after delete on %1$s referencing old table as old_rows
        for each statement when (%2$s) execute function hsu_internal.keep_load_rows('old_rows');
        $triggers$, _table, $when$ current_setting('hsu.load_id', true) <> '' $when$);
end $_$;

CREATE FUNCTION hsu_internal.mark_written_item() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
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

CREATE FUNCTION hsu_internal.mark_written_items() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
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
end $_$;

CREATE FUNCTION hsu_internal.mark_written_row() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
    if not hsu_internal.is_being_mirrored() then
        insert into hsu_internal.marks (pair_id, source)
        values (coalesce(new.pair_id, old.pair_id), tg_table_name);
        if new.pair_id <> old.pair_id then
            insert into hsu_internal.marks (pair_id, source) values (old.pair_id, tg_table_name);
        end if;
    end if;
    return null;
end $$;

CREATE FUNCTION hsu_internal.mark_written_rows() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET extra_float_digits TO '1'
    AS $$
begin
    if tg_op = 'INSERT' then
        -- Past this many new pairs, one mark for all costs less than a mark for each.
        if tg_table_name = 'pairs' and exists (select from new_rows offset 50000) then
            insert into hsu_internal.marks (source) values (tg_table_name);
        else
            insert into hsu_internal.marks (pair_id, source) select distinct pair_id, tg_table_name from new_rows;
        end if;
    elsif tg_op = 'DELETE' then
        insert into hsu_internal.marks (pair_id, source) select distinct pair_id, tg_table_name from old_rows;
    else
        -- A row that was rewritten with equal values comes twice.
        insert into hsu_internal.marks (pair_id, source)
        select distinct pair_id, tg_table_name
        from (select pair_id, o::text as whole from old_rows o union all select pair_id, n::text from new_rows n) written
        group by pair_id, whole having count(*) = 1;
    end if;
    return null;
end $$;

CREATE FUNCTION hsu_internal.note_inputs() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
    new.inputs_snapshot := pg_current_snapshot()::text;
    new.rules_hash := hsu_internal.hash_rules();
    new.forces := coalesce(new.forces, (select forces from hsu_internal.runs where run_id = new.retry_of));
    if new.forces is not null and hsu_internal.inputs_changed_since(new.forces) then
        new.is_forced := false;
    end if;
    return new;
end $$;

CREATE FUNCTION hsu_internal.prune_loads(days integer) RETURNS void
    LANGUAGE sql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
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

CREATE FUNCTION hsu_internal.queue_run(_trigger text, _requested_by text, _product text, _vendor text, _buyer text, _is_forced boolean DEFAULT false) RETURNS bigint
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET plan_cache_mode TO 'force_custom_plan'
    AS $$
declare
    _run_id bigint;
begin
    if coalesce(_product, _vendor, _buyer) is not null and not exists (
        select from hsu_internal.pair_names
        where (_product is null or product = _product)
          and (_vendor is null or vendor = _vendor)
          and (_buyer is null or buyer = _buyer))
    then
        raise exception 'No pair has %. Check the spelling and the letter case against hsu.pairs.',
            concat_ws(' and ', 'product "' || _product || '"', 'vendor "' || _vendor || '"', 'buyer "' || _buyer || '"')
            using errcode = 'no_data_found';
    end if;

    loop
        -- Join an equal request that has not started. Workers skip a locked row, so it cannot start before the
        -- caller commits, and it sees whatever the caller wrote in the same transaction.
        select run_id into _run_id from hsu_internal.runs
        where status = 'queued' and trigger in ('sql', 'http') and attempt = 1
          and array[product, vendor, buyer] = array[_product, _vendor, _buyer] and is_forced = _is_forced
        for share;
        exit when found;

        insert into hsu_internal.runs (trigger, requested_by, product, vendor, buyer, is_forced)
        values (_trigger, _requested_by, _product, _vendor, _buyer, _is_forced)
        on conflict do nothing
        returning run_id into _run_id;
        exit when found;
    end loop;
    return _run_id;
end $$;

CREATE FUNCTION hsu_internal.record_pairs() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
    _event text := case tg_op when 'INSERT' then 'added' else 'deleted' end;
begin
    if tg_level = 'ROW' then
        insert into hsu_internal.pair_events (pair_ids, event)
        select int8range(id, id, '[]'), _event from coalesce(new.pair_id, old.pair_id) id
        where not hsu_internal.is_being_mirrored();
        return null;
    end if;

    insert into hsu_internal.pair_events (pair_ids, event)
    select int8range(min(pair_id), max(pair_id), '[]'), _event from written
    having max(pair_id) - min(pair_id) + 1 = count(*);
    if not found then
        -- The ids have gaps. Within each unbroken stretch, an id less its rank is the same.
        insert into hsu_internal.pair_events (pair_ids, event)
        select int8range(min(pair_id), max(pair_id), '[]'), _event
        from (select pair_id, pair_id - row_number() over (order by pair_id) as stretch from written) ranked
        group by stretch;
    end if;
    return null;
end $$;

CREATE FUNCTION hsu_internal.record_pins() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
    insert into hsu_internal.pair_events (pair_ids, event, deliveries, delivery_qty, until, reason, pinned_by)
    select int8range(pair_id, pair_id, '[]'), event, deliveries, delivery_qty, until, reason, pinned_by
    from (select 'unpinned' as event, p.* from hsu.pins p where tg_op = 'TRUNCATE'
          union all
          select 'unpinned', old.* where tg_op = 'DELETE' or old.pair_id <> new.pair_id
          union all
          select 'pinned', new.* where tg_op in ('INSERT', 'UPDATE')) pin
    where not hsu_internal.is_being_mirrored();
    return null;
end $$;

CREATE FUNCTION hsu_internal.release_pairs() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
    if current_setting('transaction_isolation') in ('repeatable read', 'serializable') then
        insert into hsu_internal.pair_claims
        select pair_id, unnest('{stock, pins, open_orders}'::name[]) from old_rows
        on conflict (pair_id, table_name) do update set table_name = excluded.table_name;
    end if;
    delete from hsu_internal.pair_claims where pair_id in (select pair_id from old_rows);
    return null;
end $$;

CREATE FUNCTION hsu_internal.remember_deleted_pairs() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
    insert into hsu_internal.deleted_pairs
    select pair_id, product, vendor, buyer, currency from deleted
    on conflict do nothing;
    return null;
end $$;

CREATE FUNCTION hsu_internal.repair_triggers() RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
declare
    _trigger record;
begin
    for _trigger in select * from hsu_internal.input_triggers where mode <> right_mode loop
        execute format('alter table %s enable %s trigger %I', _trigger.relation,
                       case _trigger.right_mode when 'R' then 'replica' when 'A' then 'always' end, _trigger.name);
    end loop;
    insert into hsu_internal.marks (source) values ('triggers');
end $$;

CREATE FUNCTION hsu_internal.require_pair() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
    perform from hsu.pairs where pair_id = new.pair_id for key share;
    if not found then
        raise exception 'pair_id % of hsu.% is not in hsu.pairs', new.pair_id, tg_table_name
            using errcode = 'foreign_key_violation', hint = 'Add the pair first, or correct pair_id.';
    end if;
    return null;
end $$;

CREATE FUNCTION hsu_internal.scaled(factor double precision, base double precision) RETURNS double precision
    LANGUAGE plpgsql IMMUTABLE STRICT COST 0.01 PARALLEL SAFE
    AS $$
begin
    return case
        when not abs(base) < 'infinity' then null
        when factor = 0 or base = 0 then factor * base
        when ln(factor) + ln(abs(base)) between -744 and 709.78 then factor * base
        when ln(factor) + ln(abs(base)) < 0 then 0 end;
end $$;

CREATE FUNCTION hsu_internal.was_seen(made_in xid8, snapshot pg_snapshot) RETURNS boolean
    LANGUAGE sql STABLE
    RETURN (pg_visible_in_snapshot(made_in, snapshot) OR (made_in >= pg_snapshot_xmax(pg_current_snapshot())));

CREATE TABLE hsu.closed_days (
    vendor text,
    buyer text,
    closed_from date NOT NULL,
    closed_to date NOT NULL,
    CONSTRAINT closed_from_is_from_1900_to_2999 CHECK (((closed_from >= '1900-01-01'::date) AND (closed_from <= '2999-12-31'::date))),
    CONSTRAINT closed_to_is_from_closed_from_to_2999 CHECK (((closed_to >= closed_from) AND (closed_to <= '2999-12-31'::date)))
);

ALTER TABLE ONLY hsu.closed_days REPLICA IDENTITY FULL;
COMMENT ON TABLE hsu.closed_days IS 'Input: holidays and shutdowns, on which nothing arrives. Every row that matches a pair counts.';
COMMENT ON COLUMN hsu.closed_days.vendor IS 'The vendor who does not deliver. Null: every vendor.';
COMMENT ON COLUMN hsu.closed_days.buyer IS 'The buyer who does not receive. Null: every buyer.';
COMMENT ON COLUMN hsu.closed_days.closed_from IS 'The first closed day.';
COMMENT ON COLUMN hsu.closed_days.closed_to IS 'The last closed day.';

CREATE TABLE hsu.pairs (
    pair_id bigint NOT NULL,
    product text NOT NULL,
    vendor text NOT NULL,
    buyer text NOT NULL,
    active boolean DEFAULT true NOT NULL,
    currency text DEFAULT 'USD'::text NOT NULL,
    annual_demand double precision,
    production_rate double precision,
    screening_rate double precision,
    setup_cost double precision,
    order_cost double precision,
    freight_cost double precision,
    vendor_holding_cost double precision,
    buyer_holding_cost double precision,
    inspection_cost double precision,
    defect_cost double precision,
    false_reject_cost double precision,
    buyer_post_sale_cost double precision,
    vendor_post_sale_cost double precision,
    defect_rate double precision,
    defect_rate_sd double precision,
    false_reject_rate double precision,
    false_reject_rate_sd double precision,
    false_accept_rate double precision,
    pack_size double precision,
    min_delivery_qty double precision,
    max_delivery_qty double precision,
    max_batch_qty double precision,
    max_deliveries integer,
    lead_time_days double precision,
    unit_cost double precision,
    min_interval_days double precision,
    max_interval_days double precision,
    max_batch_days double precision,
    service_level double precision,
    fill_rate double precision,
    min_safety_stock double precision,
    daily_demand_sd double precision,
    lead_time_sd_days double precision,
    backorder_cost double precision,
    change_threshold double precision,
    current_delivery_qty double precision,
    current_deliveries integer,
    quality_since date,
    demand_share double precision,
    max_safety_days double precision,
    current_reorder_point double precision
);
COMMENT ON TABLE hsu.pairs IS 'Input: one row per product, vendor and buyer. Retire a pair with active = false.';
COMMENT ON COLUMN hsu.pairs.pair_id IS 'Generated identifier of the pair.';
COMMENT ON COLUMN hsu.pairs.product IS 'Product name or code. Unique together with vendor and buyer.';
COMMENT ON COLUMN hsu.pairs.vendor IS 'Who makes the product.';
COMMENT ON COLUMN hsu.pairs.buyer IS 'Who receives and screens the product.';
COMMENT ON COLUMN hsu.pairs.active IS 'False retires the pair: the next run withdraws its plan and keeps its history.';
COMMENT ON COLUMN hsu.pairs.currency IS 'Currency of every cost of this pair.';
COMMENT ON COLUMN hsu.pairs.annual_demand IS 'D: demand at the buyer, in units a year.';
COMMENT ON COLUMN hsu.pairs.production_rate IS 'P: output of the vendor while producing, defects included, in units a year.';
COMMENT ON COLUMN hsu.pairs.screening_rate IS 'x: pace of inspection at the buyer, in units a year.';
COMMENT ON COLUMN hsu.pairs.setup_cost IS 'Sv: cost to the vendor of a production setup, in currency per batch.';
COMMENT ON COLUMN hsu.pairs.order_cost IS 'SB: cost to the buyer of ordering one batch, in currency per order.';
COMMENT ON COLUMN hsu.pairs.freight_cost IS 'F: cost to the buyer of transport, in currency per delivery.';
COMMENT ON COLUMN hsu.pairs.vendor_holding_cost IS 'hv: cost of stock at the vendor, in currency per unit a year.';
COMMENT ON COLUMN hsu.pairs.buyer_holding_cost IS 'hB: cost of stock at the buyer, in currency per unit a year.';
COMMENT ON COLUMN hsu.pairs.inspection_cost IS 'ci: cost of screening, in currency per unit.';
COMMENT ON COLUMN hsu.pairs.defect_cost IS 'cw: cost to the vendor of making a defective unit, in currency per unit.';
COMMENT ON COLUMN hsu.pairs.false_reject_cost IS 'cr: loss to the vendor on a good unit that is rejected, in currency per unit.';
COMMENT ON COLUMN hsu.pairs.buyer_post_sale_cost IS 'caB: cost to the buyer of a defect that reaches a customer, in currency per unit.';
COMMENT ON COLUMN hsu.pairs.vendor_post_sale_cost IS 'cav: cost to the vendor of a defect that reaches a customer, in currency per unit.';
COMMENT ON COLUMN hsu.pairs.defect_rate IS 'Mean fraction of units that are defective. Enough inspection records overrule it.';
COMMENT ON COLUMN hsu.pairs.defect_rate_sd IS 'Lot-to-lot standard deviation of defect_rate, as a fraction. Null counts as 0.';
COMMENT ON COLUMN hsu.pairs.false_reject_rate IS 'e1: mean fraction of good units that screening rejects. Null counts as 0.';
COMMENT ON COLUMN hsu.pairs.false_reject_rate_sd IS 'Lot-to-lot standard deviation of false_reject_rate, as a fraction. Null counts as 0.';
COMMENT ON COLUMN hsu.pairs.false_accept_rate IS 'e2: mean fraction of defective units that screening accepts. Null counts as 0.';
COMMENT ON COLUMN hsu.pairs.pack_size IS 'A delivery is a whole number of packs of this many units. Null or 0: no limit.';
COMMENT ON COLUMN hsu.pairs.min_delivery_qty IS 'Smallest delivery allowed, in units. Null or 0: no limit.';
COMMENT ON COLUMN hsu.pairs.max_delivery_qty IS 'Largest delivery allowed, in units. Null or 0: no limit.';
COMMENT ON COLUMN hsu.pairs.max_batch_qty IS 'Largest production batch allowed, in units. Null or 0: no limit.';
COMMENT ON COLUMN hsu.pairs.max_deliveries IS 'Most deliveries allowed in one batch. Null or 0: no limit.';
COMMENT ON COLUMN hsu.pairs.lead_time_days IS 'Days from calling for a delivery to receiving it. Null: no reorder point.';
COMMENT ON COLUMN hsu.pairs.unit_cost IS 'Price of the product, in currency per unit. Only defaults use it, as their base.';
COMMENT ON COLUMN hsu.pairs.min_interval_days IS 'Shortest time between deliveries, in days. Null or 0: no limit.';
COMMENT ON COLUMN hsu.pairs.max_interval_days IS 'Longest time between deliveries, in days. Null or 0: no limit.';
COMMENT ON COLUMN hsu.pairs.max_batch_days IS 'Most demand that one batch may cover, in days. Null or 0: no limit.';
COMMENT ON COLUMN hsu.pairs.service_level IS 'Fraction of deliveries that should arrive before stock runs out. Null or 0: no target.';
COMMENT ON COLUMN hsu.pairs.fill_rate IS 'Fraction of demand that stock should meet at once. Null or 0: no target.';
COMMENT ON COLUMN hsu.pairs.min_safety_stock IS 'Least safety stock, in units.';
COMMENT ON COLUMN hsu.pairs.daily_demand_sd IS 'Standard deviation of the demand of one day, in units.';
COMMENT ON COLUMN hsu.pairs.lead_time_sd_days IS 'Standard deviation of the lead time, in days. Null counts as 0.';
COMMENT ON COLUMN hsu.pairs.backorder_cost IS 'Cost to the buyer of a backlog, in currency per unit a year. Null or 0: no shortages.';
COMMENT ON COLUMN hsu.pairs.change_threshold IS 'The published count and size stay while they cost at most this fraction more than the optimum, quality aside.';
COMMENT ON COLUMN hsu.pairs.current_delivery_qty IS 'Size of a delivery in the practice of today, in units. Null: unknown.';
COMMENT ON COLUMN hsu.pairs.current_deliveries IS 'Deliveries in a batch in the practice of today. Null: the best count for the vendor.';
COMMENT ON COLUMN hsu.pairs.quality_since IS 'Lots inspected before this date do not count. Null: all in the window do.';
COMMENT ON COLUMN hsu.pairs.demand_share IS 'Weight of this vendor among those of the item, such as 70 beside 30. Null on all of them: equal parts.';
COMMENT ON COLUMN hsu.pairs.max_safety_days IS 'Most safety stock, in days of use. Null or 0: no limit. min_safety_stock wins over it.';
COMMENT ON COLUMN hsu.pairs.current_reorder_point IS 'Reorder point in the practice of today, in units. Only a replay uses it. Null: unknown.';

CREATE TABLE hsu_internal.deleted_pairs (
    pair_id bigint NOT NULL,
    product text NOT NULL,
    vendor text NOT NULL,
    buyer text NOT NULL,
    currency text NOT NULL
);

CREATE TABLE hsu_internal.exceptions (
    pair_id bigint NOT NULL,
    run_id bigint NOT NULL,
    fingerprint bigint NOT NULL,
    code text NOT NULL,
    message text NOT NULL,
    since timestamp with time zone NOT NULL
);

CREATE VIEW hsu_internal.pair_names AS
 SELECT pairs.pair_id,
    pairs.product,
    pairs.vendor,
    pairs.buyer,
    pairs.currency
   FROM hsu.pairs
UNION ALL
 SELECT deleted_pairs.pair_id,
    deleted_pairs.product,
    deleted_pairs.vendor,
    deleted_pairs.buyer,
    deleted_pairs.currency
   FROM hsu_internal.deleted_pairs;

CREATE TABLE hsu_internal.plans (
    pair_id bigint NOT NULL,
    run_id bigint NOT NULL,
    planned_at timestamp with time zone NOT NULL,
    fingerprint bigint NOT NULL,
    delivery_qty double precision NOT NULL,
    batch_qty double precision NOT NULL,
    delivery_interval_days double precision NOT NULL,
    reorder_point double precision,
    buyer_cost double precision NOT NULL,
    vendor_cost double precision NOT NULL,
    setup_and_order_cost double precision NOT NULL,
    transport_cost double precision NOT NULL,
    holding_cost double precision NOT NULL,
    quality_cost double precision NOT NULL,
    independent_qty double precision NOT NULL,
    independent_buyer_cost double precision NOT NULL,
    independent_vendor_cost double precision NOT NULL,
    savings_vs_batching_vendor double precision NOT NULL,
    defect_rate double precision NOT NULL,
    defect_rate_sd double precision NOT NULL,
    false_reject_rate double precision NOT NULL,
    false_reject_rate_sd double precision NOT NULL,
    false_accept_rate double precision NOT NULL,
    deliveries smallint NOT NULL,
    quality_source smallint NOT NULL,
    currency text NOT NULL,
    screening_cost double precision,
    defects_cost double precision,
    false_rejects_cost double precision,
    returns_cost double precision,
    screening_gain double precision,
    lead_time_days double precision,
    safety_stock double precision,
    safety_stock_cost double precision,
    max_backorder_qty double precision,
    cost_above_optimum double precision,
    current_cost double precision,
    basis smallint,
    is_new boolean,
    planned_demand double precision,
    production_rate double precision,
    buyer_savings_vs_current double precision,
    truck_every_days double precision,
    demand_source smallint,
    version_fingerprint bigint,
    unit_cost double precision,
    item_share double precision,
    truck_multiple integer,
    min_qty double precision,
    max_qty double precision,
    pack_size double precision,
    first_month date,
    monthly_demand double precision[],
    daily_demand_sd double precision
)
WITH (autovacuum_vacuum_scale_factor='0.005');

CREATE VIEW hsu.current_plans AS
 SELECT v.pair_id,
    n.product,
    n.vendor,
    n.buyer,
    v.currency,
    v.run_id,
    v.planned_at,
    (e.pair_id IS NOT NULL) AS is_stale,
    (v.deliveries)::integer AS deliveries,
    v.delivery_qty,
    v.batch_qty,
    v.delivery_interval_days,
    v.reorder_point,
    t.total_cost,
    v.buyer_cost,
    v.vendor_cost,
    v.setup_and_order_cost,
    v.transport_cost,
    v.holding_cost,
    v.quality_cost,
    v.independent_qty,
    v.independent_buyer_cost,
    v.independent_vendor_cost,
    t.independent_cost,
        CASE
            WHEN (v.basis IS NULL) THEN GREATEST((0)::double precision, (t.independent_cost - t.total_cost))
            ELSE (t.independent_cost - t.total_cost)
        END AS savings,
    t.buyer_savings,
    t.vendor_savings,
    hsu_internal.half((t.vendor_savings - t.buyer_savings)) AS side_payment,
    v.savings_vs_batching_vendor,
    v.defect_rate,
    v.defect_rate_sd,
    v.false_reject_rate,
    v.false_reject_rate_sd,
    v.false_accept_rate,
        CASE v.quality_source
            WHEN 0 THEN 'none'::text
            WHEN 1 THEN 'stated'::text
            ELSE 'inspections'::text
        END AS quality_source,
    COALESCE(v.safety_stock, (0)::double precision) AS safety_stock,
    COALESCE(v.safety_stock_cost, (0)::double precision) AS safety_stock_cost,
    COALESCE(v.max_backorder_qty, (0)::double precision) AS max_backorder_qty,
        CASE v.basis
            WHEN 1 THEN 'pinned'::text
            WHEN 2 THEN 'kept'::text
            ELSE 'optimal'::text
        END AS basis,
    COALESCE(v.cost_above_optimum, (0)::double precision) AS cost_above_optimum,
    (hsu_internal.half(v.savings_vs_batching_vendor) - t.buyer_savings) AS side_payment_vs_batching_vendor,
    v.current_cost,
    (v.current_cost - t.total_cost) AS savings_vs_current,
    v.planned_demand,
        CASE v.demand_source
            WHEN 1 THEN 'usage'::text
            WHEN 2 THEN 'own_forecast'::text
            ELSE 'stated'::text
        END AS demand_source,
    v.lead_time_days AS planned_lead_time_days,
    v.truck_every_days,
    v.buyer_savings_vs_current,
    (hsu_internal.half((v.current_cost - t.total_cost)) - v.buyer_savings_vs_current) AS side_payment_vs_current
   FROM (((hsu_internal.plans v
     JOIN hsu_internal.pair_names n ON ((n.pair_id = v.pair_id)))
     LEFT JOIN hsu_internal.exceptions e ON ((e.pair_id = v.pair_id)))
     CROSS JOIN LATERAL ( SELECT (v.buyer_cost + v.vendor_cost) AS total_cost,
            (v.independent_buyer_cost + v.independent_vendor_cost) AS independent_cost,
            (v.independent_buyer_cost - v.buyer_cost) AS buyer_savings,
            (v.independent_vendor_cost - v.vendor_cost) AS vendor_savings) t);
COMMENT ON VIEW hsu.current_plans IS 'One row per pair with a plan. A run replaces all that it changes at once.';
COMMENT ON COLUMN hsu.current_plans.pair_id IS 'Identifier of the pair in hsu.pairs.';
COMMENT ON COLUMN hsu.current_plans.product IS 'Product name or code.';
COMMENT ON COLUMN hsu.current_plans.vendor IS 'Who makes the product.';
COMMENT ON COLUMN hsu.current_plans.buyer IS 'Who receives and screens the product.';
COMMENT ON COLUMN hsu.current_plans.currency IS 'Currency of every cost and saving in the row.';
COMMENT ON COLUMN hsu.current_plans.run_id IS 'The run that wrote the row as it stands; see hsu.runs.';
COMMENT ON COLUMN hsu.current_plans.planned_at IS 'When the run that wrote this version of the plan started.';
COMMENT ON COLUMN hsu.current_plans.is_stale IS 'True where the pair cannot be planned now, and this is its last good plan.';
COMMENT ON COLUMN hsu.current_plans.deliveries IS 'n: count of deliveries in one production batch.';
COMMENT ON COLUMN hsu.current_plans.delivery_qty IS 'Q: size of each delivery before screening, in units.';
COMMENT ON COLUMN hsu.current_plans.batch_qty IS 'nQ: size of a production batch, in units.';
COMMENT ON COLUMN hsu.current_plans.delivery_interval_days IS 'Time from one delivery to the next, in days.';
COMMENT ON COLUMN hsu.current_plans.reorder_point IS 'Accepted stock, on hand and on order, at which to call for a delivery, in units. Null without a lead time.';
COMMENT ON COLUMN hsu.current_plans.total_cost IS 'Expected cost to buyer and vendor together, in currency a year.';
COMMENT ON COLUMN hsu.current_plans.buyer_cost IS 'The part of total_cost that the buyer bears, in currency a year.';
COMMENT ON COLUMN hsu.current_plans.vendor_cost IS 'The part of total_cost that the vendor bears, in currency a year.';
COMMENT ON COLUMN hsu.current_plans.setup_and_order_cost IS 'The part of total_cost due to setups and orders, in currency a year.';
COMMENT ON COLUMN hsu.current_plans.transport_cost IS 'The part of total_cost due to freight, in currency a year.';
COMMENT ON COLUMN hsu.current_plans.holding_cost IS 'The part of total_cost due to stock at both sites, in currency a year.';
COMMENT ON COLUMN hsu.current_plans.quality_cost IS 'The part of total_cost due to screening, defects, false rejects and returns, in currency a year.';
COMMENT ON COLUMN hsu.current_plans.independent_qty IS 'The delivery that the buyer would choose alone, in units.';
COMMENT ON COLUMN hsu.current_plans.independent_buyer_cost IS 'Cost to the buyer when planning alone, in currency a year.';
COMMENT ON COLUMN hsu.current_plans.independent_vendor_cost IS 'Cost to the vendor of making each independent_qty as its own batch, in currency a year.';
COMMENT ON COLUMN hsu.current_plans.independent_cost IS 'Cost to both when the buyer plans alone, in currency a year.';
COMMENT ON COLUMN hsu.current_plans.savings IS 'independent_cost less total_cost, in currency a year. Negative only through a pinned or kept plan.';
COMMENT ON COLUMN hsu.current_plans.buyer_savings IS 'The part of savings that goes to the buyer, in currency a year. Negative: a loss.';
COMMENT ON COLUMN hsu.current_plans.vendor_savings IS 'The part of savings that goes to the vendor, in currency a year. Negative: a loss.';
COMMENT ON COLUMN hsu.current_plans.side_payment IS 'What the vendor pays the buyer for both to gain the same, in currency a year. Negative: the buyer pays.';
COMMENT ON COLUMN hsu.current_plans.savings_vs_batching_vendor IS 'Savings against a vendor who already batches the independent deliveries, in currency a year.';
COMMENT ON COLUMN hsu.current_plans.defect_rate IS 'Mean fraction of units that are defective, as planned with.';
COMMENT ON COLUMN hsu.current_plans.defect_rate_sd IS 'Lot-to-lot standard deviation of defect_rate, as a fraction.';
COMMENT ON COLUMN hsu.current_plans.false_reject_rate IS 'Mean fraction of good units that screening rejects, as planned with.';
COMMENT ON COLUMN hsu.current_plans.false_reject_rate_sd IS 'Lot-to-lot standard deviation of false_reject_rate, as a fraction.';
COMMENT ON COLUMN hsu.current_plans.false_accept_rate IS 'Mean fraction of defective units that screening accepts, as planned with.';
COMMENT ON COLUMN hsu.current_plans.quality_source IS 'Where the five rates came from: inspections, stated, or none (planned as free of defects).';
COMMENT ON COLUMN hsu.current_plans.safety_stock IS 'The part of the reorder point that guards against variation, in units.';
COMMENT ON COLUMN hsu.current_plans.safety_stock_cost IS 'Cost of holding the safety stock, in currency a year. It is not part of total_cost.';
COMMENT ON COLUMN hsu.current_plans.max_backorder_qty IS 'The planned backlog when a delivery arrives, in units.';
COMMENT ON COLUMN hsu.current_plans.basis IS 'optimal; pinned, by hsu.pins; or kept, by change_threshold.';
COMMENT ON COLUMN hsu.current_plans.cost_above_optimum IS 'What a pinned or kept plan costs more than the optimum, in currency a year.';
COMMENT ON COLUMN hsu.current_plans.side_payment_vs_batching_vendor IS 'What a vendor who already batches pays the buyer for both to gain the same, in currency a year. Negative: the buyer pays.';
COMMENT ON COLUMN hsu.current_plans.current_cost IS 'Cost to both of the practice of today, in currency a year. Null without current_delivery_qty.';
COMMENT ON COLUMN hsu.current_plans.savings_vs_current IS 'Savings against the practice of today, in currency a year. Null where that is not known.';
COMMENT ON COLUMN hsu.current_plans.planned_demand IS 'The demand that the plan rests on: the part of this pair, in units a year. Null in versions of earlier formats.';
COMMENT ON COLUMN hsu.current_plans.demand_source IS 'Where planned_demand came from: stated, usage or own_forecast.';
COMMENT ON COLUMN hsu.current_plans.planned_lead_time_days IS 'The lead time that the reorder point rests on, stated or from the lots. Null: none.';
COMMENT ON COLUMN hsu.current_plans.truck_every_days IS 'Mean days from one truck of the lane to the next. Null outside a lane.';
COMMENT ON COLUMN hsu.current_plans.buyer_savings_vs_current IS 'The part of savings_vs_current that falls to the buyer, in currency a year.';
COMMENT ON COLUMN hsu.current_plans.side_payment_vs_current IS 'What the vendor pays the buyer for both to gain the same against the practice of today, in currency a year. Negative: the buyer pays.';

CREATE TABLE hsu.defaults (
    vendor text,
    buyer text,
    currency text,
    input text NOT NULL,
    value double precision NOT NULL,
    times text,
    CONSTRAINT input_is_a_numeric_column_of_pairs CHECK ((input = ANY (ARRAY['annual_demand'::text, 'production_rate'::text, 'screening_rate'::text, 'setup_cost'::text, 'order_cost'::text, 'freight_cost'::text, 'vendor_holding_cost'::text, 'buyer_holding_cost'::text, 'inspection_cost'::text, 'defect_cost'::text, 'false_reject_cost'::text, 'buyer_post_sale_cost'::text, 'vendor_post_sale_cost'::text, 'defect_rate'::text, 'defect_rate_sd'::text, 'false_reject_rate'::text, 'false_reject_rate_sd'::text, 'false_accept_rate'::text, 'pack_size'::text, 'min_delivery_qty'::text, 'max_delivery_qty'::text, 'max_batch_qty'::text, 'max_deliveries'::text, 'lead_time_days'::text, 'unit_cost'::text, 'min_interval_days'::text, 'max_interval_days'::text, 'max_batch_days'::text, 'service_level'::text, 'fill_rate'::text, 'min_safety_stock'::text, 'daily_demand_sd'::text, 'lead_time_sd_days'::text, 'backorder_cost'::text, 'change_threshold'::text, 'current_delivery_qty'::text, 'current_deliveries'::text, 'demand_share'::text, 'max_safety_days'::text, 'current_reorder_point'::text]))),
    CONSTRAINT money_needs_currency_or_times CHECK ((("right"(input, 5) <> '_cost'::text) OR (currency IS NOT NULL) OR (times IS NOT NULL))),
    CONSTRAINT times_is_unit_cost_or_annual_demand CHECK ((times = ANY (ARRAY['unit_cost'::text, 'annual_demand'::text]))),
    CONSTRAINT unit_cost_and_annual_demand_take_no_times CHECK (((times IS NULL) OR (input <> ALL (ARRAY['unit_cost'::text, 'annual_demand'::text])))),
    CONSTRAINT value_is_finite_and_not_negative CHECK (((value >= (0)::double precision) AND (value < 'Infinity'::double precision)))
);

ALTER TABLE ONLY hsu.defaults REPLICA IDENTITY FULL;
COMMENT ON TABLE hsu.defaults IS 'Input: what fills the null numbers of pairs. Vendor and buyer wins, then vendor, then buyer, then neither; within each, a named currency.';
COMMENT ON COLUMN hsu.defaults.vendor IS 'The vendor whose pairs it fills. Null: every vendor.';
COMMENT ON COLUMN hsu.defaults.buyer IS 'The buyer whose pairs it fills. Null: every buyer.';
COMMENT ON COLUMN hsu.defaults.currency IS 'The currency of the pairs that it fills. Null: every currency.';
COMMENT ON COLUMN hsu.defaults.input IS 'Name of the numeric column of hsu.pairs that it fills.';
COMMENT ON COLUMN hsu.defaults.value IS 'The value, in the unit of that column; or the factor, where times is set.';
COMMENT ON COLUMN hsu.defaults.times IS 'unit_cost or annual_demand: the input of the pair that value multiplies. Null: none.';

CREATE TABLE hsu_internal.schedules (
    pair_id bigint NOT NULL,
    digest bigint NOT NULL,
    on_hand double precision,
    stock double precision,
    counted_on date,
    runs_out_on date,
    as_of date NOT NULL,
    lead_days integer,
    open_lines integer NOT NULL,
    open_qty double precision,
    unit_cost double precision,
    next_deliveries bigint,
    next_qty double precision,
    next_arrives_on date,
    is_plain boolean NOT NULL,
    is_pooled boolean NOT NULL,
    is_in_lane boolean NOT NULL,
    shares_count boolean NOT NULL,
    arrivals date[],
    quantities double precision[],
    order_refs text[],
    batch_numbers integer[],
    batch_starts date[],
    counts bigint[],
    truck_notes smallint[]
)
WITH (toast_tuple_target='8160');

CREATE VIEW hsu_internal.deliveries AS
 SELECT d.pair_id,
        CASE
            WHEN (l.line_no <= d.open_lines) THEN 'open'::text
            ELSE 'proposed'::text
        END AS status,
    d.order_refs[l.line_no] AS order_ref,
        CASE
            WHEN (l.line_no > d.open_lines) THEN (l.arrives_on - d.lead_days)
            ELSE NULL::date
        END AS order_on,
    l.arrives_on,
    l.qty,
    (hsu_internal.bounded(l.qty) * hsu_internal.bounded(d.unit_cost)) AS value,
    d.batch_numbers[(l.line_no - d.open_lines)] AS batch_no,
    d.batch_starts[(l.line_no - d.open_lines)] AS start_batch_on,
    ((NOT c.is_current) OR ((e.pair_id IS NOT NULL) AND (l.line_no > d.open_lines))) AS is_stale,
    (NOT c.is_current) AS awaits_run,
    (l.line_no)::integer AS line_no,
    COALESCE(d.counts[(l.line_no - d.open_lines)], (1)::bigint) AS deliveries,
        CASE d.truck_notes[(l.line_no - d.open_lines)]
            WHEN 1 THEN 'brought_forward'::text
            WHEN 2 THEN 'below_minimum'::text
            ELSE NULL::text
        END AS truck_note,
    LEAST(d.arrivals[1], d.next_arrives_on) AS first_arrival
   FROM (((hsu_internal.schedules d
     LEFT JOIN hsu_internal.exceptions e ON ((e.pair_id = d.pair_id)))
     CROSS JOIN LATERAL ( SELECT (d.digest = hsu_internal.item_digest(d.pair_id, d.is_pooled)) AS is_current
         OFFSET 0) c)
     CROSS JOIN LATERAL UNNEST(d.arrivals, d.quantities) WITH ORDINALITY l(arrives_on, qty, line_no));

CREATE VIEW hsu.delivery_schedule AS
 SELECT d.pair_id,
    n.product,
    n.vendor,
    n.buyer,
    n.currency,
    d.status,
    d.order_ref,
    d.order_on,
    d.arrives_on,
    d.qty,
    d.value,
    d.batch_no,
    d.start_batch_on,
    d.is_stale,
    d.line_no,
    d.deliveries,
    d.truck_note,
    d.awaits_run
   FROM (hsu_internal.deliveries d
     JOIN hsu_internal.pair_names n ON ((n.pair_id = d.pair_id)));
COMMENT ON VIEW hsu.delivery_schedule IS 'One row per open or proposed delivery, as of the last run.';
COMMENT ON COLUMN hsu.delivery_schedule.pair_id IS 'Identifier of the pair in hsu.pairs.';
COMMENT ON COLUMN hsu.delivery_schedule.product IS 'Product name or code.';
COMMENT ON COLUMN hsu.delivery_schedule.vendor IS 'Who makes the product.';
COMMENT ON COLUMN hsu.delivery_schedule.buyer IS 'Who receives and screens the product.';
COMMENT ON COLUMN hsu.delivery_schedule.currency IS 'Currency of every cost and saving in the row.';
COMMENT ON COLUMN hsu.delivery_schedule.status IS 'Whether it has been ordered: open or proposed.';
COMMENT ON COLUMN hsu.delivery_schedule.order_ref IS 'Number of the open order. Null for a proposal, and for the undated on_order of a count.';
COMMENT ON COLUMN hsu.delivery_schedule.order_on IS 'The last day on which to order it. Null where it is open.';
COMMENT ON COLUMN hsu.delivery_schedule.arrives_on IS 'The day that it arrives. An overdue or undated order is expected on the day of the run.';
COMMENT ON COLUMN hsu.delivery_schedule.qty IS 'Units, before screening.';
COMMENT ON COLUMN hsu.delivery_schedule.value IS 'qty times unit_cost, in currency. Null without a unit_cost.';
COMMENT ON COLUMN hsu.delivery_schedule.batch_no IS 'The batch of the vendor that it comes from: 0 for uncalled_qty, then from 1 up. Null where it is open.';
COMMENT ON COLUMN hsu.delivery_schedule.start_batch_on IS 'The day on which the vendor should start that batch. Null where it is open, or of batch 0.';
COMMENT ON COLUMN hsu.delivery_schedule.is_stale IS 'True where awaits_run is, or where the pair cannot be planned now and the proposal rests on its last good plan.';
COMMENT ON COLUMN hsu.delivery_schedule.line_no IS 'Place among the deliveries of the pair, from 1. With pair_id it identifies the row until the next run.';
COMMENT ON COLUMN hsu.delivery_schedule.deliveries IS 'Count of equal deliveries in qty. It is 1 unless they are too many to list singly.';
COMMENT ON COLUMN hsu.delivery_schedule.truck_note IS 'brought_forward, to fill a truck; below_minimum, where its truck could not be filled; or null.';
COMMENT ON COLUMN hsu.delivery_schedule.awaits_run IS 'True where the count or the open orders of the item changed after the run. The line may have been ordered already.';

CREATE TABLE hsu_internal.forecasts (
    product text NOT NULL,
    buyer text NOT NULL,
    first_month date NOT NULL,
    qty double precision[] NOT NULL,
    is_own boolean[] NOT NULL,
    pattern text NOT NULL,
    fingerprint bigint NOT NULL
);

CREATE VIEW hsu.forecasts AS
 SELECT f.product,
    f.buyer,
    ((f.first_month + make_interval(months => (m.m - 1))))::date AS month,
    f.qty[m.m] AS qty,
        CASE
            WHEN f.is_own[m.m] THEN 'own_forecast'::text
            ELSE 'usage'::text
        END AS source,
    f.pattern
   FROM (hsu_internal.forecasts f
     CROSS JOIN generate_series(1, 12) m(m))
  WHERE (f.qty[m.m] IS NOT NULL);
COMMENT ON VIEW hsu.forecasts IS 'One row per item and each of 12 months, from the month of the last run.';
COMMENT ON COLUMN hsu.forecasts.product IS 'Product name or code. With the buyer it names the item, whoever supplies it.';
COMMENT ON COLUMN hsu.forecasts.buyer IS 'Who uses the product.';
COMMENT ON COLUMN hsu.forecasts.month IS 'First day of the month.';
COMMENT ON COLUMN hsu.forecasts.qty IS 'Units that the buyer is expected to use in the month.';
COMMENT ON COLUMN hsu.forecasts.source IS 'usage, or own_forecast where hsu.own_forecasts has the month.';
COMMENT ON COLUMN hsu.forecasts.pattern IS 'How the item has been used: steady, seasonal, erratic, sporadic, young, dying or no history.';

CREATE TABLE hsu_internal.input_log (
    pair_id bigint NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    made_in xid8 DEFAULT pg_current_xact_id() NOT NULL,
    seen_at timestamp with time zone,
    changed_by text NOT NULL,
    input text NOT NULL,
    old_value text,
    new_value text
);

CREATE VIEW hsu.input_history AS
 SELECT l.pair_id,
    n.product,
    n.vendor,
    n.buyer,
    n.currency,
    l.changed_at,
    l.changed_by,
    l.input,
    l.old_value,
    l.new_value
   FROM (hsu_internal.input_log l
     JOIN hsu_internal.pair_names n ON ((n.pair_id = l.pair_id)));
COMMENT ON VIEW hsu.input_history IS 'One row per value of a pair that an update changed.';
COMMENT ON COLUMN hsu.input_history.pair_id IS 'Identifier of the pair in hsu.pairs.';
COMMENT ON COLUMN hsu.input_history.product IS 'Product name or code.';
COMMENT ON COLUMN hsu.input_history.vendor IS 'Who makes the product.';
COMMENT ON COLUMN hsu.input_history.buyer IS 'Who receives and screens the product.';
COMMENT ON COLUMN hsu.input_history.currency IS 'Currency of every cost and saving in the row.';
COMMENT ON COLUMN hsu.input_history.changed_at IS 'When the value was written.';
COMMENT ON COLUMN hsu.input_history.changed_by IS 'The database role that wrote the value, after the way that it came: the pages, or replication.';
COMMENT ON COLUMN hsu.input_history.input IS 'Name of the column of hsu.pairs.';
COMMENT ON COLUMN hsu.input_history.old_value IS 'The value before, as text. Null: it was null.';
COMMENT ON COLUMN hsu.input_history.new_value IS 'The value after, as text. Null: it became null.';

CREATE TABLE hsu.inspections (
    pair_id bigint NOT NULL,
    lot_ref text NOT NULL,
    inspected_on date NOT NULL,
    received_qty double precision NOT NULL,
    rejected_qty double precision NOT NULL,
    false_reject_qty double precision,
    returned_qty double precision,
    ordered_on date,
    CONSTRAINT false_reject_qty_is_from_0_to_rejected CHECK (((false_reject_qty = (0)::double precision) OR ((false_reject_qty >= (0.000000001)::double precision) AND (false_reject_qty <= rejected_qty)))),
    CONSTRAINT inspected_on_is_finite CHECK (isfinite(inspected_on)),
    CONSTRAINT ordered_on_is_from_1900_to_inspected_on CHECK (((ordered_on >= '1900-01-01'::date) AND (ordered_on <= inspected_on))),
    CONSTRAINT received_qty_is_positive_and_finite CHECK (((received_qty >= (0.000000001)::double precision) AND (received_qty <= ('1000000000000000'::numeric)::double precision))),
    CONSTRAINT rejected_qty_is_from_0_to_received CHECK (((rejected_qty = (0)::double precision) OR ((rejected_qty >= (0.000000001)::double precision) AND (rejected_qty <= received_qty)))),
    CONSTRAINT returned_qty_is_from_0_to_accepted CHECK (((returned_qty IS NULL) OR (returned_qty = (0)::double precision) OR ((returned_qty >= (0.000000001)::double precision) AND ((returned_qty)::numeric <= ((received_qty)::numeric - (rejected_qty)::numeric)))))
);
COMMENT ON TABLE hsu.inspections IS 'Input: one row per screened delivery. Runs estimate quality from the recent ones.';
COMMENT ON COLUMN hsu.inspections.pair_id IS 'The pair that was delivered.';
COMMENT ON COLUMN hsu.inspections.lot_ref IS 'Reference of the delivery, unique within its pair.';
COMMENT ON COLUMN hsu.inspections.inspected_on IS 'Date of the screening.';
COMMENT ON COLUMN hsu.inspections.received_qty IS 'Units received and screened. Above 0.';
COMMENT ON COLUMN hsu.inspections.rejected_qty IS 'Units rejected at screening, rightly or wrongly.';
COMMENT ON COLUMN hsu.inspections.false_reject_qty IS 'Rejected units found good on re-test. Null: unknown.';
COMMENT ON COLUMN hsu.inspections.returned_qty IS 'Accepted units that came back defective. Null: unknown.';
COMMENT ON COLUMN hsu.inspections.ordered_on IS 'Date on which the delivery was called for. Enough such lots overrule the stated lead time. Null: unknown.';

CREATE TABLE hsu_internal.lane_plans (
    vendor text NOT NULL,
    buyer text NOT NULL,
    currency text NOT NULL,
    pairs bigint NOT NULL,
    truck_every_days double precision NOT NULL,
    lane_cost double precision,
    separate_cost double precision,
    weekdays text NOT NULL,
    truck_cost double precision,
    every_weeks integer,
    min_truck_value double precision,
    shorter_every_days double precision,
    shorter_cost double precision,
    longer_every_days double precision,
    longer_cost double precision
);

CREATE VIEW hsu.lane_plans AS
 SELECT lane_plans.vendor,
    lane_plans.buyer,
    lane_plans.currency,
    lane_plans.pairs,
    lane_plans.truck_every_days,
    lane_plans.lane_cost,
    lane_plans.separate_cost,
    lane_plans.shorter_every_days,
    lane_plans.shorter_cost,
    lane_plans.longer_every_days,
    lane_plans.longer_cost
   FROM hsu_internal.lane_plans;
COMMENT ON VIEW hsu.lane_plans IS 'One row per vendor, buyer and currency whose active pairs a row of hsu.lanes covers.';
COMMENT ON COLUMN hsu.lane_plans.vendor IS 'Who sends the trucks.';
COMMENT ON COLUMN hsu.lane_plans.buyer IS 'Who receives them.';
COMMENT ON COLUMN hsu.lane_plans.currency IS 'Currency of the pairs and of both costs.';
COMMENT ON COLUMN hsu.lane_plans.pairs IS 'Count of the pairs that were planned on these trucks. Those with an exception are left out.';
COMMENT ON COLUMN hsu.lane_plans.truck_every_days IS 'Mean days from one truck to the next.';
COMMENT ON COLUMN hsu.lane_plans.lane_cost IS 'The trucks, with total_cost and safety_stock_cost of the pairs, in currency a year.';
COMMENT ON COLUMN hsu.lane_plans.separate_cost IS 'The same if each pair were planned alone and paid for its own trucks, in currency a year.';
COMMENT ON COLUMN hsu.lane_plans.shorter_every_days IS 'The next shorter rhythm, in days. Null where the weekdays permit none.';
COMMENT ON COLUMN hsu.lane_plans.shorter_cost IS 'What lane_cost would be at that rhythm, in currency a year.';
COMMENT ON COLUMN hsu.lane_plans.longer_every_days IS 'The next longer rhythm, in days. Null where there is none, or a pair could not last that long.';
COMMENT ON COLUMN hsu.lane_plans.longer_cost IS 'What lane_cost would be at that rhythm, in currency a year.';

CREATE TABLE hsu.lanes (
    vendor text,
    buyer text,
    currency text,
    weekdays text DEFAULT 'Mon,Tue,Wed,Thu,Fri'::text NOT NULL,
    truck_cost double precision,
    every_weeks integer,
    min_truck_value double precision,
    CONSTRAINT every_weeks_is_from_1_to_52 CHECK (((every_weeks >= 1) AND (every_weeks <= 52))),
    CONSTRAINT min_truck_value_is_finite_and_not_negative CHECK (((min_truck_value >= (0)::double precision) AND (min_truck_value <= ('1000000000000000'::numeric)::double precision))),
    CONSTRAINT money_needs_currency CHECK (((currency IS NOT NULL) OR ((truck_cost IS NULL) AND (min_truck_value IS NULL)))),
    CONSTRAINT truck_cost_is_finite_and_not_negative CHECK (((truck_cost >= (0)::double precision) AND (truck_cost <= ('1000000000000000'::numeric)::double precision))),
    CONSTRAINT weekdays_is_a_list_such_as_mon_thu CHECK ((weekdays ~ '^(Mon|Tue|Wed|Thu|Fri|Sat|Sun)(,(Mon|Tue|Wed|Thu|Fri|Sat|Sun))*$'::text)),
    CONSTRAINT weekdays_names_no_day_twice CHECK ((weekdays !~ '([A-Z][a-z][a-z]).*\1'::text))
);

ALTER TABLE ONLY hsu.lanes REPLICA IDENTITY FULL;
COMMENT ON TABLE hsu.lanes IS 'Input: the trucks that the products of a vendor share. Vendor and buyer wins, then vendor, then buyer, then neither; within each, a named currency.';
COMMENT ON COLUMN hsu.lanes.vendor IS 'The vendor who sends the trucks. Null: every vendor.';
COMMENT ON COLUMN hsu.lanes.buyer IS 'The buyer who receives them. Null: every buyer.';
COMMENT ON COLUMN hsu.lanes.currency IS 'The currency of the pairs that ride them, and of the amounts here. Null: every currency.';
COMMENT ON COLUMN hsu.lanes.weekdays IS 'The days on which a truck can arrive, such as Mon,Thu.';
COMMENT ON COLUMN hsu.lanes.truck_cost IS 'Cost to the buyer of one truck. The freight_cost of a pair is then that of one more line on it. Null: none.';
COMMENT ON COLUMN hsu.lanes.every_weeks IS 'Agreed weeks from one truck to the next, from 1 to 52. Null: Hsu chooses.';
COMMENT ON COLUMN hsu.lanes.min_truck_value IS 'Least value of the goods on a truck, in currency. Null: no minimum.';

CREATE TABLE hsu_internal.loads (
    load_id bigint NOT NULL,
    loaded_at timestamp with time zone NOT NULL,
    loaded_by text NOT NULL,
    table_name text NOT NULL,
    file_name text NOT NULL,
    rows_added bigint NOT NULL,
    rows_changed bigint NOT NULL,
    rows_removed bigint NOT NULL,
    undone_at timestamp with time zone,
    undo_until timestamp with time zone,
    made_in xid8 DEFAULT pg_current_xact_id() NOT NULL
);

CREATE VIEW hsu.loads AS
 SELECT loads.load_id,
    loads.loaded_at,
    loads.loaded_by,
    loads.table_name,
    loads.file_name,
    loads.rows_added,
    loads.rows_changed,
    loads.rows_removed,
    loads.undone_at
   FROM hsu_internal.loads;
COMMENT ON VIEW hsu.loads IS 'One row per import that stored something. "hsu undo" takes one back.';
COMMENT ON COLUMN hsu.loads.load_id IS 'Number of the load. A later load has a higher one.';
COMMENT ON COLUMN hsu.loads.loaded_at IS 'When it was stored.';
COMMENT ON COLUMN hsu.loads.loaded_by IS 'The database role, after the page that the file came through, if any.';
COMMENT ON COLUMN hsu.loads.table_name IS 'The input table that the file was for, such as stock or open_orders.';
COMMENT ON COLUMN hsu.loads.file_name IS 'Name of the file, without its folder.';
COMMENT ON COLUMN hsu.loads.rows_added IS 'Rows that it added to that table.';
COMMENT ON COLUMN hsu.loads.rows_changed IS 'Stored rows that it changed, retired pairs among them.';
COMMENT ON COLUMN hsu.loads.rows_removed IS 'Stored rows that it removed.';
COMMENT ON COLUMN hsu.loads.undone_at IS 'When it was taken back. Null: it stands.';

CREATE TABLE hsu.open_orders (
    pair_id bigint NOT NULL,
    order_ref text NOT NULL,
    due_on date NOT NULL,
    open_qty double precision NOT NULL,
    CONSTRAINT due_on_is_from_1900_to_2999 CHECK (((due_on >= '1900-01-01'::date) AND (due_on <= '2999-12-31'::date))),
    CONSTRAINT open_qty_is_positive_and_finite CHECK (((open_qty >= (0.000000001)::double precision) AND (open_qty <= ('1000000000000000'::numeric)::double precision)))
);
COMMENT ON TABLE hsu.open_orders IS 'Input: the purchase lines that have not yet arrived. The lines of a pair replace its on_order in hsu.stock.';
COMMENT ON COLUMN hsu.open_orders.pair_id IS 'The pair that was ordered.';
COMMENT ON COLUMN hsu.open_orders.order_ref IS 'Number of the purchase order. One order may have several dates.';
COMMENT ON COLUMN hsu.open_orders.due_on IS 'Date on which the delivery is expected.';
COMMENT ON COLUMN hsu.open_orders.open_qty IS 'Units ordered and not yet screened. Above 0.';

CREATE TABLE hsu.stock (
    pair_id bigint NOT NULL,
    counted_on date DEFAULT CURRENT_DATE NOT NULL,
    on_hand double precision NOT NULL,
    on_order double precision DEFAULT 0 NOT NULL,
    uncalled_qty double precision,
    CONSTRAINT counted_on_is_from_1900_to_2999 CHECK (((counted_on >= '1900-01-01'::date) AND (counted_on <= '2999-12-31'::date))),
    CONSTRAINT on_hand_is_finite CHECK ((abs(on_hand) < 'Infinity'::double precision)),
    CONSTRAINT on_order_is_finite_and_not_negative CHECK (((on_order >= (0)::double precision) AND (on_order < 'Infinity'::double precision))),
    CONSTRAINT uncalled_qty_is_finite_and_not_negative CHECK (((uncalled_qty >= (0)::double precision) AND (uncalled_qty < 'Infinity'::double precision)))
);
COMMENT ON TABLE hsu.stock IS 'Input: the latest count of each pair at the buyer, for hsu.order_proposals.';
COMMENT ON COLUMN hsu.stock.pair_id IS 'The pair that was counted.';
COMMENT ON COLUMN hsu.stock.counted_on IS 'Date of the count.';
COMMENT ON COLUMN hsu.stock.on_hand IS 'Accepted units in stock. Negative: a backlog.';
COMMENT ON COLUMN hsu.stock.on_order IS 'Units called for and not yet screened.';
COMMENT ON COLUMN hsu.stock.uncalled_qty IS 'Units left to call for from the batch that the vendor has begun. Null: none.';

CREATE VIEW hsu_internal.next_orders AS
 SELECT s.pair_id,
    v.currency,
        CASE
            WHEN f.is_current THEN t.counted_on
            ELSE s.counted_on
        END AS counted_on,
        CASE
            WHEN f.is_current THEN t.on_hand
            ELSE s.on_hand
        END AS on_hand,
        CASE
            WHEN f.is_current THEN t.open_qty
            ELSE s.on_order
        END AS on_order,
    v.reorder_point,
        CASE
            WHEN f.is_plain THEN (s.counted_on + (NULLIF(LEAST(d.days, (36525)::double precision), (36525)::double precision))::integer)
            WHEN f.is_current THEN (t.next_arrives_on - t.lead_days)
            ELSE NULL::date
        END AS order_on,
        CASE
            WHEN (f.is_plain AND (m.due <= ('1000000000000000'::numeric)::double precision)) THEN (m.due)::bigint
            WHEN f.is_current THEN t.next_deliveries
            ELSE NULL::bigint
        END AS deliveries_due,
        CASE
            WHEN (f.is_plain AND (m.due <= ('1000000000000000'::numeric)::double precision) AND (v.delivery_qty < ('100000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000'::numeric)::double precision)) THEN (m.due * v.delivery_qty)
            WHEN f.is_current THEN t.next_qty
            ELSE NULL::double precision
        END AS order_qty,
        CASE
            WHEN (f.is_plain AND ((d.days + d.lead) <= (36524)::double precision)) THEN (s.counted_on + ((d.days + d.lead))::integer)
            WHEN f.is_current THEN t.next_arrives_on
            ELSE NULL::date
        END AS arrives_on,
        CASE
            WHEN (f.is_plain AND (d.lasts <= (36524)::double precision)) THEN (s.counted_on + (d.lasts)::integer)
            WHEN f.is_current THEN t.runs_out_on
            ELSE NULL::date
        END AS runs_out_on,
    ((e.pair_id IS NOT NULL) OR (NOT (f.is_plain OR (f.is_current IS TRUE)))) AS is_stale,
    f.is_plain,
    COALESCE((t.next_arrives_on - t.lead_days), s.counted_on) AS not_before
   FROM (((((((((( SELECT stock.pair_id,
            stock.counted_on,
            stock.on_hand,
            stock.on_order,
            stock.uncalled_qty,
            true AS is_own,
            true AS is_listed
           FROM hsu.stock
        UNION ALL
         SELECT schedules.pair_id,
            schedules.counted_on,
            schedules.on_hand,
            schedules.open_qty,
            NULL::double precision AS float8,
            false,
            schedules.shares_count
           FROM hsu_internal.schedules) s
     JOIN hsu_internal.plans v ON ((v.pair_id = s.pair_id)))
     LEFT JOIN hsu_internal.exceptions e ON ((e.pair_id = s.pair_id)))
     LEFT JOIN hsu_internal.schedules t ON (((t.pair_id = s.pair_id) AND (NOT t.is_plain))))
     LEFT JOIN ( SELECT open_orders.pair_id
           FROM hsu.open_orders
        UNION
         SELECT stock.pair_id
           FROM (hsu.stock
             JOIN hsu.pairs p USING (pair_id))
          WHERE ((EXISTS ( SELECT
                   FROM hsu.closed_days)) AND (NOT (EXISTS ( SELECT
                   FROM hsu_internal.schedules r
                  WHERE (r.pair_id = p.pair_id)))) AND (EXISTS ( SELECT
                   FROM hsu.closed_days c
                  WHERE (((c.vendor = p.vendor) IS NOT FALSE) AND ((c.buyer = p.buyer) IS NOT FALSE)))))) w ON ((w.pair_id = s.pair_id)))
     CROSS JOIN LATERAL ( SELECT (num_nonnulls(t.pair_id, w.pair_id, v.item_share, v.truck_every_days, NULLIF(s.uncalled_qty, (0)::double precision)) = 0) AS is_plain,
            (t.digest = hsu_internal.item_digest(t.pair_id, t.is_pooled)) AS is_current
         OFFSET 0) f)
     CROSS JOIN LATERAL ( SELECT GREATEST((0.0000000000000001)::double precision, ((1)::double precision - ((((1)::double precision - v.defect_rate) * hsu_internal.bounded(v.false_reject_rate)) + (hsu_internal.bounded(v.defect_rate) * ((1)::double precision - v.false_accept_rate))))) AS accepted,
            LEAST(GREATEST(v.delivery_qty, (0.0000000000000000000000000000000000000000000000000000000000000000000001)::double precision), ('10000000000000000000000000000000000000000000000000000000000000000000000'::numeric)::double precision) AS delivered,
            LEAST(GREATEST(v.delivery_interval_days, (0.0000000000000000000000000000000000000000000000000000000000000000000001)::double precision), ('10000000000000000000000000000000000000000000000000000000000000000000000'::numeric)::double precision) AS cycle) k)
     CROSS JOIN LATERAL ( SELECT ((k.accepted * k.delivered) / k.cycle) AS daily,
            ((hsu_internal.bounded(s.on_hand) + (k.accepted * hsu_internal.bounded(s.on_order))) - hsu_internal.bounded(v.reorder_point)) AS spare) u)
     CROSS JOIN LATERAL ( SELECT
                CASE
                    WHEN (v.reorder_point IS NOT NULL) THEN GREATEST((0)::double precision, floor(((u.spare / u.daily) + (0.000000001)::double precision)))
                    ELSE NULL::double precision
                END AS days,
            ceil(COALESCE(v.lead_time_days, ((hsu_internal.bounded(v.reorder_point) / u.daily) - (0.000000001)::double precision))) AS lead,
            GREATEST((0)::double precision, floor(((hsu_internal.bounded(s.on_hand) / u.daily) + (0.000000001)::double precision))) AS lasts) d)
     CROSS JOIN LATERAL ( SELECT
                CASE
                    WHEN (v.reorder_point IS NOT NULL) THEN ((1)::double precision + GREATEST((0)::double precision, floor(((0.000000001)::double precision + (LEAST(((u.daily * (d.days + (1)::double precision)) - u.spare), (u.daily - LEAST(u.spare, (0)::double precision))) / (k.accepted * k.delivered))))))
                    ELSE NULL::double precision
                END AS due) m)
  WHERE (s.is_listed AND (s.is_own OR (NOT (EXISTS ( SELECT
           FROM hsu.stock own
          WHERE (own.pair_id = s.pair_id))))));

CREATE VIEW hsu.order_proposals AS
 SELECT o.pair_id,
    n.product,
    n.vendor,
    n.buyer,
    o.currency,
    o.counted_on,
    o.on_hand,
    o.on_order,
    o.reorder_point,
    o.order_on,
    o.deliveries_due,
    o.order_qty,
    o.arrives_on,
    o.runs_out_on,
    o.is_stale
   FROM (hsu_internal.next_orders o
     LEFT JOIN hsu.pairs n ON ((n.pair_id = o.pair_id)));
COMMENT ON VIEW hsu.order_proposals IS 'One row per pair with a plan and a stock count: the next order. With open orders, usage, shares, a lane, closed days or a begun batch it comes from hsu.delivery_schedule; otherwise it follows the count with no run.';
COMMENT ON COLUMN hsu.order_proposals.pair_id IS 'Identifier of the pair in hsu.pairs.';
COMMENT ON COLUMN hsu.order_proposals.product IS 'Product name or code.';
COMMENT ON COLUMN hsu.order_proposals.vendor IS 'Who makes the product.';
COMMENT ON COLUMN hsu.order_proposals.buyer IS 'Who receives and screens the product.';
COMMENT ON COLUMN hsu.order_proposals.currency IS 'Currency of every cost and saving in the row.';
COMMENT ON COLUMN hsu.order_proposals.counted_on IS 'Date of the count.';
COMMENT ON COLUMN hsu.order_proposals.on_hand IS 'Accepted units in stock at the count, of the whole item if that is pooled. Negative: a backlog.';
COMMENT ON COLUMN hsu.order_proposals.on_order IS 'Units called for and not yet screened: the open orders that the run saw, or else the figure of the count.';
COMMENT ON COLUMN hsu.order_proposals.reorder_point IS 'Accepted stock, on hand and on order, at which to call for a delivery, in units. Null without a lead time.';
COMMENT ON COLUMN hsu.order_proposals.order_on IS 'The day to order. Null without a reorder point, more than 100 years ahead, while another vendor has the orders within the horizon, or while the schedule awaits a run.';
COMMENT ON COLUMN hsu.order_proposals.deliveries_due IS 'Count of deliveries to call for on that day. Null without a reorder point.';
COMMENT ON COLUMN hsu.order_proposals.order_qty IS 'deliveries_due times delivery_qty, in units. Null without a reorder point.';
COMMENT ON COLUMN hsu.order_proposals.arrives_on IS 'order_on plus the lead time. Null without it, or more than 100 years after the count.';
COMMENT ON COLUMN hsu.order_proposals.runs_out_on IS 'The day on which the stock on hand is used up, if nothing arrives. Null more than 100 years after the count.';
COMMENT ON COLUMN hsu.order_proposals.is_stale IS 'True where the pair cannot be planned now, and this rests on its last good plan; or where its count or open orders changed after the run that scheduled it, and then the order is null.';

CREATE TABLE hsu.own_forecasts (
    product text NOT NULL,
    buyer text NOT NULL,
    month date NOT NULL,
    qty double precision NOT NULL,
    CONSTRAINT month_is_a_first_day CHECK ((EXTRACT(day FROM month) = (1)::numeric)),
    CONSTRAINT month_is_from_1900_to_2999 CHECK (((month >= '1900-01-01'::date) AND (month <= '2999-12-31'::date))),
    CONSTRAINT qty_is_finite_and_not_negative CHECK (((qty = (0)::double precision) OR ((qty >= (0.0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001)::double precision) AND (qty <= ('1000000000000000'::numeric)::double precision))))
);
COMMENT ON TABLE hsu.own_forecasts IS 'Input: the company''s own figure for an item and month, which replaces the forecast of Hsu. An item needs no pair.';
COMMENT ON COLUMN hsu.own_forecasts.product IS 'The product, named as in hsu.pairs.';
COMMENT ON COLUMN hsu.own_forecasts.buyer IS 'Who will use it, named as in hsu.pairs.';
COMMENT ON COLUMN hsu.own_forecasts.month IS 'The first day of the month.';
COMMENT ON COLUMN hsu.own_forecasts.qty IS 'Units that will be used in the month, from all vendors together.';

CREATE TABLE hsu_internal.pair_events (
    pair_ids int8range NOT NULL,
    happened_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    changed_by text DEFAULT concat_ws(' as '::text, NULLIF(current_setting('hsu.changed_through'::text, true), ''::text), SESSION_USER) NOT NULL,
    event text NOT NULL,
    deliveries integer,
    delivery_qty double precision,
    until date,
    reason text,
    pinned_by text
);

ALTER TABLE ONLY hsu_internal.pair_events REPLICA IDENTITY FULL;

CREATE VIEW hsu.pair_events AS
 SELECT n.pair_id,
    n.product,
    n.vendor,
    n.buyer,
    n.currency,
    e.happened_at,
    e.changed_by,
    e.event,
    e.deliveries,
    e.delivery_qty,
    e.until,
    e.reason,
    e.pinned_by
   FROM (hsu_internal.pair_events e
     JOIN hsu_internal.pair_names n ON (((e.pair_ids @> n.pair_id) AND (n.pair_id >= lower(e.pair_ids)) AND (n.pair_id < upper(e.pair_ids)))));
COMMENT ON VIEW hsu.pair_events IS 'One row each time that a pair was added, deleted, pinned or unpinned.';
COMMENT ON COLUMN hsu.pair_events.pair_id IS 'Identifier of the pair in hsu.pairs.';
COMMENT ON COLUMN hsu.pair_events.product IS 'Product name or code.';
COMMENT ON COLUMN hsu.pair_events.vendor IS 'Who makes the product.';
COMMENT ON COLUMN hsu.pair_events.buyer IS 'Who receives and screens the product.';
COMMENT ON COLUMN hsu.pair_events.currency IS 'Currency of the pair.';
COMMENT ON COLUMN hsu.pair_events.happened_at IS 'When the row of hsu.pairs or hsu.pins was written.';
COMMENT ON COLUMN hsu.pair_events.changed_by IS 'Who wrote it, as in hsu.input_history.';
COMMENT ON COLUMN hsu.pair_events.event IS 'added, deleted, pinned or unpinned.';
COMMENT ON COLUMN hsu.pair_events.deliveries IS 'The count of deliveries of the pin that was set or lifted. Null where it was free, or for another event.';
COMMENT ON COLUMN hsu.pair_events.delivery_qty IS 'The size of a delivery of that pin, in units. Null likewise.';
COMMENT ON COLUMN hsu.pair_events.until IS 'The last day of that pin. Null: for good.';
COMMENT ON COLUMN hsu.pair_events.reason IS 'The reason that was given for that pin. Null without one.';
COMMENT ON COLUMN hsu.pair_events.pinned_by IS 'Who set that pin. Null for another event.';

CREATE VIEW hsu.pair_inputs AS
 SELECT p.pair_id,
    p.product,
    p.vendor,
    p.buyer,
    p.currency,
    COALESCE(u.annual_demand, hsu_internal.finite(p.annual_demand), f.annual_demand) AS annual_demand,
    COALESCE(NULL::double precision, hsu_internal.finite(p.production_rate), f.production_rate) AS production_rate,
    COALESCE(NULL::double precision, hsu_internal.finite(p.screening_rate), f.screening_rate) AS screening_rate,
    COALESCE(NULL::double precision, hsu_internal.finite(p.setup_cost), f.setup_cost) AS setup_cost,
    COALESCE(NULL::double precision, hsu_internal.finite(p.order_cost), f.order_cost) AS order_cost,
    COALESCE(NULL::double precision, hsu_internal.finite(p.freight_cost), f.freight_cost) AS freight_cost,
    COALESCE(NULL::double precision, hsu_internal.finite(p.vendor_holding_cost), f.vendor_holding_cost) AS vendor_holding_cost,
    COALESCE(NULL::double precision, hsu_internal.finite(p.buyer_holding_cost), f.buyer_holding_cost) AS buyer_holding_cost,
    COALESCE(NULL::double precision, hsu_internal.finite(p.inspection_cost), f.inspection_cost) AS inspection_cost,
    COALESCE(NULL::double precision, hsu_internal.finite(p.defect_cost), f.defect_cost) AS defect_cost,
    COALESCE(NULL::double precision, hsu_internal.finite(p.false_reject_cost), f.false_reject_cost) AS false_reject_cost,
    COALESCE(NULL::double precision, hsu_internal.finite(p.buyer_post_sale_cost), f.buyer_post_sale_cost) AS buyer_post_sale_cost,
    COALESCE(NULL::double precision, hsu_internal.finite(p.vendor_post_sale_cost), f.vendor_post_sale_cost) AS vendor_post_sale_cost,
    COALESCE(NULL::double precision, hsu_internal.finite(p.defect_rate), f.defect_rate) AS defect_rate,
    COALESCE(NULL::double precision, hsu_internal.finite(p.defect_rate_sd), f.defect_rate_sd) AS defect_rate_sd,
    COALESCE(NULL::double precision, hsu_internal.finite(p.false_reject_rate), f.false_reject_rate) AS false_reject_rate,
    COALESCE(NULL::double precision, hsu_internal.finite(p.false_reject_rate_sd), f.false_reject_rate_sd) AS false_reject_rate_sd,
    COALESCE(NULL::double precision, hsu_internal.finite(p.false_accept_rate), f.false_accept_rate) AS false_accept_rate,
    COALESCE(NULL::double precision, hsu_internal.finite(p.pack_size), f.pack_size) AS pack_size,
    COALESCE(NULL::double precision, hsu_internal.finite(p.min_delivery_qty), f.min_delivery_qty) AS min_delivery_qty,
    COALESCE(NULL::double precision, hsu_internal.finite(p.max_delivery_qty), f.max_delivery_qty) AS max_delivery_qty,
    COALESCE(NULL::double precision, hsu_internal.finite(p.max_batch_qty), f.max_batch_qty) AS max_batch_qty,
    COALESCE(p.max_deliveries,
        CASE
            WHEN ((f.max_deliveries = trunc(f.max_deliveries)) AND (abs(f.max_deliveries) < ('2147483648'::bigint)::double precision)) THEN (f.max_deliveries)::integer
            ELSE NULL::integer
        END) AS max_deliveries,
    COALESCE(NULL::double precision, hsu_internal.finite(p.lead_time_days), f.lead_time_days) AS lead_time_days,
    COALESCE(NULL::double precision, hsu_internal.finite(p.unit_cost), f.unit_cost) AS unit_cost,
    COALESCE(NULL::double precision, hsu_internal.finite(p.min_interval_days), f.min_interval_days) AS min_interval_days,
    COALESCE(NULL::double precision, hsu_internal.finite(p.max_interval_days), f.max_interval_days) AS max_interval_days,
    COALESCE(NULL::double precision, hsu_internal.finite(p.max_batch_days), f.max_batch_days) AS max_batch_days,
    COALESCE(NULL::double precision, hsu_internal.finite(p.service_level), f.service_level) AS service_level,
    COALESCE(NULL::double precision, hsu_internal.finite(p.fill_rate), f.fill_rate) AS fill_rate,
    COALESCE(NULL::double precision, hsu_internal.finite(p.min_safety_stock), f.min_safety_stock) AS min_safety_stock,
    COALESCE(u.daily_demand_sd, hsu_internal.finite(p.daily_demand_sd), f.daily_demand_sd) AS daily_demand_sd,
    COALESCE(NULL::double precision, hsu_internal.finite(p.lead_time_sd_days), f.lead_time_sd_days) AS lead_time_sd_days,
    COALESCE(NULL::double precision, hsu_internal.finite(p.backorder_cost), f.backorder_cost) AS backorder_cost,
    COALESCE(NULL::double precision, hsu_internal.finite(p.change_threshold), f.change_threshold) AS change_threshold,
    COALESCE(NULL::double precision, hsu_internal.finite(p.current_delivery_qty), f.current_delivery_qty) AS current_delivery_qty,
    COALESCE(p.current_deliveries,
        CASE
            WHEN ((f.current_deliveries = trunc(f.current_deliveries)) AND (abs(f.current_deliveries) < ('2147483648'::bigint)::double precision)) THEN (f.current_deliveries)::integer
            ELSE NULL::integer
        END) AS current_deliveries,
    concat_ws(','::text,
        CASE
            WHEN (f.annual_demand IS NOT NULL) THEN 'annual_demand'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.production_rate IS NOT NULL) THEN 'production_rate'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.screening_rate IS NOT NULL) THEN 'screening_rate'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.setup_cost IS NOT NULL) THEN 'setup_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.order_cost IS NOT NULL) THEN 'order_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.freight_cost IS NOT NULL) THEN 'freight_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.vendor_holding_cost IS NOT NULL) THEN 'vendor_holding_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.buyer_holding_cost IS NOT NULL) THEN 'buyer_holding_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.inspection_cost IS NOT NULL) THEN 'inspection_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.defect_cost IS NOT NULL) THEN 'defect_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.false_reject_cost IS NOT NULL) THEN 'false_reject_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.buyer_post_sale_cost IS NOT NULL) THEN 'buyer_post_sale_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.vendor_post_sale_cost IS NOT NULL) THEN 'vendor_post_sale_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.defect_rate IS NOT NULL) THEN 'defect_rate'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.defect_rate_sd IS NOT NULL) THEN 'defect_rate_sd'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.false_reject_rate IS NOT NULL) THEN 'false_reject_rate'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.false_reject_rate_sd IS NOT NULL) THEN 'false_reject_rate_sd'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.false_accept_rate IS NOT NULL) THEN 'false_accept_rate'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.pack_size IS NOT NULL) THEN 'pack_size'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.min_delivery_qty IS NOT NULL) THEN 'min_delivery_qty'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.max_delivery_qty IS NOT NULL) THEN 'max_delivery_qty'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.max_batch_qty IS NOT NULL) THEN 'max_batch_qty'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (
            CASE
                WHEN ((f.max_deliveries = trunc(f.max_deliveries)) AND (abs(f.max_deliveries) < ('2147483648'::bigint)::double precision)) THEN (f.max_deliveries)::integer
                ELSE NULL::integer
            END IS NOT NULL) THEN 'max_deliveries'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.lead_time_days IS NOT NULL) THEN 'lead_time_days'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.unit_cost IS NOT NULL) THEN 'unit_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.min_interval_days IS NOT NULL) THEN 'min_interval_days'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.max_interval_days IS NOT NULL) THEN 'max_interval_days'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.max_batch_days IS NOT NULL) THEN 'max_batch_days'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.service_level IS NOT NULL) THEN 'service_level'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.fill_rate IS NOT NULL) THEN 'fill_rate'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.min_safety_stock IS NOT NULL) THEN 'min_safety_stock'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.daily_demand_sd IS NOT NULL) THEN 'daily_demand_sd'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.lead_time_sd_days IS NOT NULL) THEN 'lead_time_sd_days'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.backorder_cost IS NOT NULL) THEN 'backorder_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.change_threshold IS NOT NULL) THEN 'change_threshold'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.current_delivery_qty IS NOT NULL) THEN 'current_delivery_qty'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (
            CASE
                WHEN ((f.current_deliveries = trunc(f.current_deliveries)) AND (abs(f.current_deliveries) < ('2147483648'::bigint)::double precision)) THEN (f.current_deliveries)::integer
                ELSE NULL::integer
            END IS NOT NULL) THEN 'current_deliveries'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.demand_share IS NOT NULL) THEN 'demand_share'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.max_safety_days IS NOT NULL) THEN 'max_safety_days'::text
            ELSE NULL::text
        END,
        CASE
            WHEN (f.current_reorder_point IS NOT NULL) THEN 'current_reorder_point'::text
            ELSE NULL::text
        END) AS defaulted_inputs,
    COALESCE(NULL::double precision, hsu_internal.finite(p.demand_share), f.demand_share) AS demand_share,
    COALESCE(NULL::double precision, hsu_internal.finite(p.max_safety_days), f.max_safety_days) AS max_safety_days,
    COALESCE(NULL::double precision, hsu_internal.finite(p.current_reorder_point), f.current_reorder_point) AS current_reorder_point
   FROM (((((hsu.pairs p
     LEFT JOIN ( SELECT DISTINCT defaults.vendor
           FROM hsu.defaults) v ON ((v.vendor = p.vendor)))
     LEFT JOIN ( SELECT DISTINCT defaults.buyer
           FROM hsu.defaults) b ON ((b.buyer = p.buyer)))
     CROSS JOIN LATERAL ( SELECT matching.is_moderate,
            matching.factors[array_position(matching.inputs, 'annual_demand'::text)] AS annual_demand,
            matching.bases[array_position(matching.inputs, 'annual_demand'::text)] AS annual_demand_base,
            matching.factors[array_position(matching.inputs, 'production_rate'::text)] AS production_rate,
            matching.bases[array_position(matching.inputs, 'production_rate'::text)] AS production_rate_base,
            matching.factors[array_position(matching.inputs, 'screening_rate'::text)] AS screening_rate,
            matching.bases[array_position(matching.inputs, 'screening_rate'::text)] AS screening_rate_base,
            matching.factors[array_position(matching.inputs, 'setup_cost'::text)] AS setup_cost,
            matching.bases[array_position(matching.inputs, 'setup_cost'::text)] AS setup_cost_base,
            matching.factors[array_position(matching.inputs, 'order_cost'::text)] AS order_cost,
            matching.bases[array_position(matching.inputs, 'order_cost'::text)] AS order_cost_base,
            matching.factors[array_position(matching.inputs, 'freight_cost'::text)] AS freight_cost,
            matching.bases[array_position(matching.inputs, 'freight_cost'::text)] AS freight_cost_base,
            matching.factors[array_position(matching.inputs, 'vendor_holding_cost'::text)] AS vendor_holding_cost,
            matching.bases[array_position(matching.inputs, 'vendor_holding_cost'::text)] AS vendor_holding_cost_base,
            matching.factors[array_position(matching.inputs, 'buyer_holding_cost'::text)] AS buyer_holding_cost,
            matching.bases[array_position(matching.inputs, 'buyer_holding_cost'::text)] AS buyer_holding_cost_base,
            matching.factors[array_position(matching.inputs, 'inspection_cost'::text)] AS inspection_cost,
            matching.bases[array_position(matching.inputs, 'inspection_cost'::text)] AS inspection_cost_base,
            matching.factors[array_position(matching.inputs, 'defect_cost'::text)] AS defect_cost,
            matching.bases[array_position(matching.inputs, 'defect_cost'::text)] AS defect_cost_base,
            matching.factors[array_position(matching.inputs, 'false_reject_cost'::text)] AS false_reject_cost,
            matching.bases[array_position(matching.inputs, 'false_reject_cost'::text)] AS false_reject_cost_base,
            matching.factors[array_position(matching.inputs, 'buyer_post_sale_cost'::text)] AS buyer_post_sale_cost,
            matching.bases[array_position(matching.inputs, 'buyer_post_sale_cost'::text)] AS buyer_post_sale_cost_base,
            matching.factors[array_position(matching.inputs, 'vendor_post_sale_cost'::text)] AS vendor_post_sale_cost,
            matching.bases[array_position(matching.inputs, 'vendor_post_sale_cost'::text)] AS vendor_post_sale_cost_base,
            matching.factors[array_position(matching.inputs, 'defect_rate'::text)] AS defect_rate,
            matching.bases[array_position(matching.inputs, 'defect_rate'::text)] AS defect_rate_base,
            matching.factors[array_position(matching.inputs, 'defect_rate_sd'::text)] AS defect_rate_sd,
            matching.bases[array_position(matching.inputs, 'defect_rate_sd'::text)] AS defect_rate_sd_base,
            matching.factors[array_position(matching.inputs, 'false_reject_rate'::text)] AS false_reject_rate,
            matching.bases[array_position(matching.inputs, 'false_reject_rate'::text)] AS false_reject_rate_base,
            matching.factors[array_position(matching.inputs, 'false_reject_rate_sd'::text)] AS false_reject_rate_sd,
            matching.bases[array_position(matching.inputs, 'false_reject_rate_sd'::text)] AS false_reject_rate_sd_base,
            matching.factors[array_position(matching.inputs, 'false_accept_rate'::text)] AS false_accept_rate,
            matching.bases[array_position(matching.inputs, 'false_accept_rate'::text)] AS false_accept_rate_base,
            matching.factors[array_position(matching.inputs, 'pack_size'::text)] AS pack_size,
            matching.bases[array_position(matching.inputs, 'pack_size'::text)] AS pack_size_base,
            matching.factors[array_position(matching.inputs, 'min_delivery_qty'::text)] AS min_delivery_qty,
            matching.bases[array_position(matching.inputs, 'min_delivery_qty'::text)] AS min_delivery_qty_base,
            matching.factors[array_position(matching.inputs, 'max_delivery_qty'::text)] AS max_delivery_qty,
            matching.bases[array_position(matching.inputs, 'max_delivery_qty'::text)] AS max_delivery_qty_base,
            matching.factors[array_position(matching.inputs, 'max_batch_qty'::text)] AS max_batch_qty,
            matching.bases[array_position(matching.inputs, 'max_batch_qty'::text)] AS max_batch_qty_base,
            matching.factors[array_position(matching.inputs, 'max_deliveries'::text)] AS max_deliveries,
            matching.bases[array_position(matching.inputs, 'max_deliveries'::text)] AS max_deliveries_base,
            matching.factors[array_position(matching.inputs, 'lead_time_days'::text)] AS lead_time_days,
            matching.bases[array_position(matching.inputs, 'lead_time_days'::text)] AS lead_time_days_base,
            matching.factors[array_position(matching.inputs, 'unit_cost'::text)] AS unit_cost,
            matching.bases[array_position(matching.inputs, 'unit_cost'::text)] AS unit_cost_base,
            matching.factors[array_position(matching.inputs, 'min_interval_days'::text)] AS min_interval_days,
            matching.bases[array_position(matching.inputs, 'min_interval_days'::text)] AS min_interval_days_base,
            matching.factors[array_position(matching.inputs, 'max_interval_days'::text)] AS max_interval_days,
            matching.bases[array_position(matching.inputs, 'max_interval_days'::text)] AS max_interval_days_base,
            matching.factors[array_position(matching.inputs, 'max_batch_days'::text)] AS max_batch_days,
            matching.bases[array_position(matching.inputs, 'max_batch_days'::text)] AS max_batch_days_base,
            matching.factors[array_position(matching.inputs, 'service_level'::text)] AS service_level,
            matching.bases[array_position(matching.inputs, 'service_level'::text)] AS service_level_base,
            matching.factors[array_position(matching.inputs, 'fill_rate'::text)] AS fill_rate,
            matching.bases[array_position(matching.inputs, 'fill_rate'::text)] AS fill_rate_base,
            matching.factors[array_position(matching.inputs, 'min_safety_stock'::text)] AS min_safety_stock,
            matching.bases[array_position(matching.inputs, 'min_safety_stock'::text)] AS min_safety_stock_base,
            matching.factors[array_position(matching.inputs, 'daily_demand_sd'::text)] AS daily_demand_sd,
            matching.bases[array_position(matching.inputs, 'daily_demand_sd'::text)] AS daily_demand_sd_base,
            matching.factors[array_position(matching.inputs, 'lead_time_sd_days'::text)] AS lead_time_sd_days,
            matching.bases[array_position(matching.inputs, 'lead_time_sd_days'::text)] AS lead_time_sd_days_base,
            matching.factors[array_position(matching.inputs, 'backorder_cost'::text)] AS backorder_cost,
            matching.bases[array_position(matching.inputs, 'backorder_cost'::text)] AS backorder_cost_base,
            matching.factors[array_position(matching.inputs, 'change_threshold'::text)] AS change_threshold,
            matching.bases[array_position(matching.inputs, 'change_threshold'::text)] AS change_threshold_base,
            matching.factors[array_position(matching.inputs, 'current_delivery_qty'::text)] AS current_delivery_qty,
            matching.bases[array_position(matching.inputs, 'current_delivery_qty'::text)] AS current_delivery_qty_base,
            matching.factors[array_position(matching.inputs, 'current_deliveries'::text)] AS current_deliveries,
            matching.bases[array_position(matching.inputs, 'current_deliveries'::text)] AS current_deliveries_base,
            matching.factors[array_position(matching.inputs, 'demand_share'::text)] AS demand_share,
            matching.bases[array_position(matching.inputs, 'demand_share'::text)] AS demand_share_base,
            matching.factors[array_position(matching.inputs, 'max_safety_days'::text)] AS max_safety_days,
            matching.bases[array_position(matching.inputs, 'max_safety_days'::text)] AS max_safety_days_base,
            matching.factors[array_position(matching.inputs, 'current_reorder_point'::text)] AS current_reorder_point,
            matching.bases[array_position(matching.inputs, 'current_reorder_point'::text)] AS current_reorder_point_base
           FROM ( SELECT array_agg(ranked.input) AS inputs,
                    array_agg(ranked.value) AS factors,
                    array_agg(array_position(ARRAY[NULL::text, 'unit_cost'::text, 'annual_demand'::text], ranked.times)) AS bases,
                    every(((ranked.value = (0)::double precision) OR ((ranked.value >= (0.0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001)::double precision) AND (ranked.value <= ('10000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000'::numeric)::double precision)))) AS is_moderate
                   FROM ( SELECT named.vendor,
                            named.buyer,
                            named.currency,
                            named.input,
                            named.value,
                            named.times
                           FROM ( SELECT defaults.vendor,
                                    defaults.buyer,
                                    defaults.currency,
                                    defaults.input,
                                    defaults.value,
                                    defaults.times
                                   FROM hsu.defaults
                                  WHERE ((defaults.vendor = v.vendor) AND (defaults.buyer = b.buyer))
                                UNION ALL
                                 SELECT defaults.vendor,
                                    defaults.buyer,
                                    defaults.currency,
                                    defaults.input,
                                    defaults.value,
                                    defaults.times
                                   FROM hsu.defaults
                                  WHERE ((defaults.vendor = v.vendor) AND (defaults.buyer IS NULL))
                                UNION ALL
                                 SELECT defaults.vendor,
                                    defaults.buyer,
                                    defaults.currency,
                                    defaults.input,
                                    defaults.value,
                                    defaults.times
                                   FROM hsu.defaults
                                  WHERE ((defaults.vendor IS NULL) AND (defaults.buyer = b.buyer))
                                UNION ALL
                                 SELECT defaults.vendor,
                                    defaults.buyer,
                                    defaults.currency,
                                    defaults.input,
                                    defaults.value,
                                    defaults.times
                                   FROM hsu.defaults
                                  WHERE ((defaults.vendor IS NULL) AND (defaults.buyer IS NULL))) named
                          WHERE ((named.currency = p.currency) OR (named.currency IS NULL))
                          ORDER BY (named.vendor IS NULL), (named.buyer IS NULL), (named.currency IS NULL)) ranked) matching
         OFFSET 0) d)
     LEFT JOIN ( SELECT plans.pair_id,
            plans.daily_demand_sd,
                CASE
                    WHEN (plans.item_share = (1)::double precision) THEN plans.planned_demand
                    ELSE ( SELECT sum(qty.qty) AS sum
                       FROM unnest(plans.monthly_demand) qty(qty))
                END AS annual_demand
           FROM hsu_internal.plans
          WHERE (plans.demand_source IS NOT NULL)) u ON ((u.pair_id = p.pair_id)))
     CROSS JOIN LATERAL ( SELECT
                CASE
                    WHEN ((d.annual_demand IS NULL) OR (p.annual_demand IS NOT NULL) OR (u.annual_demand IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.annual_demand * base.numbers[d.annual_demand_base])
                    ELSE hsu_internal.scaled(d.annual_demand, base.numbers[d.annual_demand_base])
                END AS annual_demand,
                CASE
                    WHEN ((d.production_rate IS NULL) OR (p.production_rate IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.production_rate * base.numbers[d.production_rate_base])
                    ELSE hsu_internal.scaled(d.production_rate, base.numbers[d.production_rate_base])
                END AS production_rate,
                CASE
                    WHEN ((d.screening_rate IS NULL) OR (p.screening_rate IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.screening_rate * base.numbers[d.screening_rate_base])
                    ELSE hsu_internal.scaled(d.screening_rate, base.numbers[d.screening_rate_base])
                END AS screening_rate,
                CASE
                    WHEN ((d.setup_cost IS NULL) OR (p.setup_cost IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.setup_cost * base.numbers[d.setup_cost_base])
                    ELSE hsu_internal.scaled(d.setup_cost, base.numbers[d.setup_cost_base])
                END AS setup_cost,
                CASE
                    WHEN ((d.order_cost IS NULL) OR (p.order_cost IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.order_cost * base.numbers[d.order_cost_base])
                    ELSE hsu_internal.scaled(d.order_cost, base.numbers[d.order_cost_base])
                END AS order_cost,
                CASE
                    WHEN ((d.freight_cost IS NULL) OR (p.freight_cost IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.freight_cost * base.numbers[d.freight_cost_base])
                    ELSE hsu_internal.scaled(d.freight_cost, base.numbers[d.freight_cost_base])
                END AS freight_cost,
                CASE
                    WHEN ((d.vendor_holding_cost IS NULL) OR (p.vendor_holding_cost IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.vendor_holding_cost * base.numbers[d.vendor_holding_cost_base])
                    ELSE hsu_internal.scaled(d.vendor_holding_cost, base.numbers[d.vendor_holding_cost_base])
                END AS vendor_holding_cost,
                CASE
                    WHEN ((d.buyer_holding_cost IS NULL) OR (p.buyer_holding_cost IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.buyer_holding_cost * base.numbers[d.buyer_holding_cost_base])
                    ELSE hsu_internal.scaled(d.buyer_holding_cost, base.numbers[d.buyer_holding_cost_base])
                END AS buyer_holding_cost,
                CASE
                    WHEN ((d.inspection_cost IS NULL) OR (p.inspection_cost IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.inspection_cost * base.numbers[d.inspection_cost_base])
                    ELSE hsu_internal.scaled(d.inspection_cost, base.numbers[d.inspection_cost_base])
                END AS inspection_cost,
                CASE
                    WHEN ((d.defect_cost IS NULL) OR (p.defect_cost IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.defect_cost * base.numbers[d.defect_cost_base])
                    ELSE hsu_internal.scaled(d.defect_cost, base.numbers[d.defect_cost_base])
                END AS defect_cost,
                CASE
                    WHEN ((d.false_reject_cost IS NULL) OR (p.false_reject_cost IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.false_reject_cost * base.numbers[d.false_reject_cost_base])
                    ELSE hsu_internal.scaled(d.false_reject_cost, base.numbers[d.false_reject_cost_base])
                END AS false_reject_cost,
                CASE
                    WHEN ((d.buyer_post_sale_cost IS NULL) OR (p.buyer_post_sale_cost IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.buyer_post_sale_cost * base.numbers[d.buyer_post_sale_cost_base])
                    ELSE hsu_internal.scaled(d.buyer_post_sale_cost, base.numbers[d.buyer_post_sale_cost_base])
                END AS buyer_post_sale_cost,
                CASE
                    WHEN ((d.vendor_post_sale_cost IS NULL) OR (p.vendor_post_sale_cost IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.vendor_post_sale_cost * base.numbers[d.vendor_post_sale_cost_base])
                    ELSE hsu_internal.scaled(d.vendor_post_sale_cost, base.numbers[d.vendor_post_sale_cost_base])
                END AS vendor_post_sale_cost,
                CASE
                    WHEN ((d.defect_rate IS NULL) OR (p.defect_rate IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.defect_rate * base.numbers[d.defect_rate_base])
                    ELSE hsu_internal.scaled(d.defect_rate, base.numbers[d.defect_rate_base])
                END AS defect_rate,
                CASE
                    WHEN ((d.defect_rate_sd IS NULL) OR (p.defect_rate_sd IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.defect_rate_sd * base.numbers[d.defect_rate_sd_base])
                    ELSE hsu_internal.scaled(d.defect_rate_sd, base.numbers[d.defect_rate_sd_base])
                END AS defect_rate_sd,
                CASE
                    WHEN ((d.false_reject_rate IS NULL) OR (p.false_reject_rate IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.false_reject_rate * base.numbers[d.false_reject_rate_base])
                    ELSE hsu_internal.scaled(d.false_reject_rate, base.numbers[d.false_reject_rate_base])
                END AS false_reject_rate,
                CASE
                    WHEN ((d.false_reject_rate_sd IS NULL) OR (p.false_reject_rate_sd IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.false_reject_rate_sd * base.numbers[d.false_reject_rate_sd_base])
                    ELSE hsu_internal.scaled(d.false_reject_rate_sd, base.numbers[d.false_reject_rate_sd_base])
                END AS false_reject_rate_sd,
                CASE
                    WHEN ((d.false_accept_rate IS NULL) OR (p.false_accept_rate IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.false_accept_rate * base.numbers[d.false_accept_rate_base])
                    ELSE hsu_internal.scaled(d.false_accept_rate, base.numbers[d.false_accept_rate_base])
                END AS false_accept_rate,
                CASE
                    WHEN ((d.pack_size IS NULL) OR (p.pack_size IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.pack_size * base.numbers[d.pack_size_base])
                    ELSE hsu_internal.scaled(d.pack_size, base.numbers[d.pack_size_base])
                END AS pack_size,
                CASE
                    WHEN ((d.min_delivery_qty IS NULL) OR (p.min_delivery_qty IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.min_delivery_qty * base.numbers[d.min_delivery_qty_base])
                    ELSE hsu_internal.scaled(d.min_delivery_qty, base.numbers[d.min_delivery_qty_base])
                END AS min_delivery_qty,
                CASE
                    WHEN ((d.max_delivery_qty IS NULL) OR (p.max_delivery_qty IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.max_delivery_qty * base.numbers[d.max_delivery_qty_base])
                    ELSE hsu_internal.scaled(d.max_delivery_qty, base.numbers[d.max_delivery_qty_base])
                END AS max_delivery_qty,
                CASE
                    WHEN ((d.max_batch_qty IS NULL) OR (p.max_batch_qty IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.max_batch_qty * base.numbers[d.max_batch_qty_base])
                    ELSE hsu_internal.scaled(d.max_batch_qty, base.numbers[d.max_batch_qty_base])
                END AS max_batch_qty,
                CASE
                    WHEN ((d.max_deliveries IS NULL) OR (p.max_deliveries IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.max_deliveries * base.numbers[d.max_deliveries_base])
                    ELSE hsu_internal.scaled(d.max_deliveries, base.numbers[d.max_deliveries_base])
                END AS max_deliveries,
                CASE
                    WHEN ((d.lead_time_days IS NULL) OR (p.lead_time_days IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.lead_time_days * base.numbers[d.lead_time_days_base])
                    ELSE hsu_internal.scaled(d.lead_time_days, base.numbers[d.lead_time_days_base])
                END AS lead_time_days,
                CASE
                    WHEN ((d.unit_cost IS NULL) OR (p.unit_cost IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.unit_cost * base.numbers[d.unit_cost_base])
                    ELSE hsu_internal.scaled(d.unit_cost, base.numbers[d.unit_cost_base])
                END AS unit_cost,
                CASE
                    WHEN ((d.min_interval_days IS NULL) OR (p.min_interval_days IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.min_interval_days * base.numbers[d.min_interval_days_base])
                    ELSE hsu_internal.scaled(d.min_interval_days, base.numbers[d.min_interval_days_base])
                END AS min_interval_days,
                CASE
                    WHEN ((d.max_interval_days IS NULL) OR (p.max_interval_days IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.max_interval_days * base.numbers[d.max_interval_days_base])
                    ELSE hsu_internal.scaled(d.max_interval_days, base.numbers[d.max_interval_days_base])
                END AS max_interval_days,
                CASE
                    WHEN ((d.max_batch_days IS NULL) OR (p.max_batch_days IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.max_batch_days * base.numbers[d.max_batch_days_base])
                    ELSE hsu_internal.scaled(d.max_batch_days, base.numbers[d.max_batch_days_base])
                END AS max_batch_days,
                CASE
                    WHEN ((d.service_level IS NULL) OR (p.service_level IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.service_level * base.numbers[d.service_level_base])
                    ELSE hsu_internal.scaled(d.service_level, base.numbers[d.service_level_base])
                END AS service_level,
                CASE
                    WHEN ((d.fill_rate IS NULL) OR (p.fill_rate IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.fill_rate * base.numbers[d.fill_rate_base])
                    ELSE hsu_internal.scaled(d.fill_rate, base.numbers[d.fill_rate_base])
                END AS fill_rate,
                CASE
                    WHEN ((d.min_safety_stock IS NULL) OR (p.min_safety_stock IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.min_safety_stock * base.numbers[d.min_safety_stock_base])
                    ELSE hsu_internal.scaled(d.min_safety_stock, base.numbers[d.min_safety_stock_base])
                END AS min_safety_stock,
                CASE
                    WHEN ((d.daily_demand_sd IS NULL) OR (p.daily_demand_sd IS NOT NULL) OR (u.daily_demand_sd IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.daily_demand_sd * base.numbers[d.daily_demand_sd_base])
                    ELSE hsu_internal.scaled(d.daily_demand_sd, base.numbers[d.daily_demand_sd_base])
                END AS daily_demand_sd,
                CASE
                    WHEN ((d.lead_time_sd_days IS NULL) OR (p.lead_time_sd_days IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.lead_time_sd_days * base.numbers[d.lead_time_sd_days_base])
                    ELSE hsu_internal.scaled(d.lead_time_sd_days, base.numbers[d.lead_time_sd_days_base])
                END AS lead_time_sd_days,
                CASE
                    WHEN ((d.backorder_cost IS NULL) OR (p.backorder_cost IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.backorder_cost * base.numbers[d.backorder_cost_base])
                    ELSE hsu_internal.scaled(d.backorder_cost, base.numbers[d.backorder_cost_base])
                END AS backorder_cost,
                CASE
                    WHEN ((d.change_threshold IS NULL) OR (p.change_threshold IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.change_threshold * base.numbers[d.change_threshold_base])
                    ELSE hsu_internal.scaled(d.change_threshold, base.numbers[d.change_threshold_base])
                END AS change_threshold,
                CASE
                    WHEN ((d.current_delivery_qty IS NULL) OR (p.current_delivery_qty IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.current_delivery_qty * base.numbers[d.current_delivery_qty_base])
                    ELSE hsu_internal.scaled(d.current_delivery_qty, base.numbers[d.current_delivery_qty_base])
                END AS current_delivery_qty,
                CASE
                    WHEN ((d.current_deliveries IS NULL) OR (p.current_deliveries IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.current_deliveries * base.numbers[d.current_deliveries_base])
                    ELSE hsu_internal.scaled(d.current_deliveries, base.numbers[d.current_deliveries_base])
                END AS current_deliveries,
                CASE
                    WHEN ((d.demand_share IS NULL) OR (p.demand_share IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.demand_share * base.numbers[d.demand_share_base])
                    ELSE hsu_internal.scaled(d.demand_share, base.numbers[d.demand_share_base])
                END AS demand_share,
                CASE
                    WHEN ((d.max_safety_days IS NULL) OR (p.max_safety_days IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.max_safety_days * base.numbers[d.max_safety_days_base])
                    ELSE hsu_internal.scaled(d.max_safety_days, base.numbers[d.max_safety_days_base])
                END AS max_safety_days,
                CASE
                    WHEN ((d.current_reorder_point IS NULL) OR (p.current_reorder_point IS NOT NULL) OR (NULL::unknown IS NOT NULL)) THEN NULL::double precision
                    WHEN base.is_moderate THEN (d.current_reorder_point * base.numbers[d.current_reorder_point_base])
                    ELSE hsu_internal.scaled(d.current_reorder_point, base.numbers[d.current_reorder_point_base])
                END AS current_reorder_point
           FROM ( SELECT ARRAY[(1)::double precision, own.cost, own.demand] AS numbers,
                    ((d.is_moderate AND ((own.cost = (0)::double precision) OR ((own.cost >= (0.0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001)::double precision) AND (own.cost <= ('10000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000'::numeric)::double precision))) AND ((own.demand = (0)::double precision) OR ((own.demand >= (0.0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001)::double precision) AND (own.demand <= ('10000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000'::numeric)::double precision)))) IS NOT FALSE) AS is_moderate
                   FROM ( SELECT COALESCE(p.unit_cost, d.unit_cost) AS cost,
                            COALESCE(u.annual_demand, p.annual_demand, d.annual_demand) AS demand) own
                 OFFSET 0) base
         OFFSET 0) f);
COMMENT ON VIEW hsu.pair_inputs IS 'One row per pair, with its defaults filled in. A number that is not finite shows as null.';
COMMENT ON COLUMN hsu.pair_inputs.pair_id IS 'Generated identifier of the pair.';
COMMENT ON COLUMN hsu.pair_inputs.product IS 'Product name or code. Unique together with vendor and buyer.';
COMMENT ON COLUMN hsu.pair_inputs.vendor IS 'Who makes the product.';
COMMENT ON COLUMN hsu.pair_inputs.buyer IS 'Who receives and screens the product.';
COMMENT ON COLUMN hsu.pair_inputs.currency IS 'Currency of every cost of this pair.';
COMMENT ON COLUMN hsu.pair_inputs.annual_demand IS 'D: demand at the buyer, in units a year. Where usage or an own forecast gives it, what the last run planned the whole item with.';
COMMENT ON COLUMN hsu.pair_inputs.production_rate IS 'P: output of the vendor while producing, defects included, in units a year.';
COMMENT ON COLUMN hsu.pair_inputs.screening_rate IS 'x: pace of inspection at the buyer, in units a year.';
COMMENT ON COLUMN hsu.pair_inputs.setup_cost IS 'Sv: cost to the vendor of a production setup, in currency per batch.';
COMMENT ON COLUMN hsu.pair_inputs.order_cost IS 'SB: cost to the buyer of ordering one batch, in currency per order.';
COMMENT ON COLUMN hsu.pair_inputs.freight_cost IS 'F: cost to the buyer of transport, in currency per delivery.';
COMMENT ON COLUMN hsu.pair_inputs.vendor_holding_cost IS 'hv: cost of stock at the vendor, in currency per unit a year.';
COMMENT ON COLUMN hsu.pair_inputs.buyer_holding_cost IS 'hB: cost of stock at the buyer, in currency per unit a year.';
COMMENT ON COLUMN hsu.pair_inputs.inspection_cost IS 'ci: cost of screening, in currency per unit.';
COMMENT ON COLUMN hsu.pair_inputs.defect_cost IS 'cw: cost to the vendor of making a defective unit, in currency per unit.';
COMMENT ON COLUMN hsu.pair_inputs.false_reject_cost IS 'cr: loss to the vendor on a good unit that is rejected, in currency per unit.';
COMMENT ON COLUMN hsu.pair_inputs.buyer_post_sale_cost IS 'caB: cost to the buyer of a defect that reaches a customer, in currency per unit.';
COMMENT ON COLUMN hsu.pair_inputs.vendor_post_sale_cost IS 'cav: cost to the vendor of a defect that reaches a customer, in currency per unit.';
COMMENT ON COLUMN hsu.pair_inputs.defect_rate IS 'Mean fraction of units that are defective. Enough inspection records overrule it.';
COMMENT ON COLUMN hsu.pair_inputs.defect_rate_sd IS 'Lot-to-lot standard deviation of defect_rate, as a fraction. Null counts as 0.';
COMMENT ON COLUMN hsu.pair_inputs.false_reject_rate IS 'e1: mean fraction of good units that screening rejects. Null counts as 0.';
COMMENT ON COLUMN hsu.pair_inputs.false_reject_rate_sd IS 'Lot-to-lot standard deviation of false_reject_rate, as a fraction. Null counts as 0.';
COMMENT ON COLUMN hsu.pair_inputs.false_accept_rate IS 'e2: mean fraction of defective units that screening accepts. Null counts as 0.';
COMMENT ON COLUMN hsu.pair_inputs.pack_size IS 'A delivery is a whole number of packs of this many units. Null or 0: no limit.';
COMMENT ON COLUMN hsu.pair_inputs.min_delivery_qty IS 'Smallest delivery allowed, in units. Null or 0: no limit.';
COMMENT ON COLUMN hsu.pair_inputs.max_delivery_qty IS 'Largest delivery allowed, in units. Null or 0: no limit.';
COMMENT ON COLUMN hsu.pair_inputs.max_batch_qty IS 'Largest production batch allowed, in units. Null or 0: no limit.';
COMMENT ON COLUMN hsu.pair_inputs.max_deliveries IS 'Most deliveries allowed in one batch. Null or 0: no limit.';
COMMENT ON COLUMN hsu.pair_inputs.lead_time_days IS 'Days from calling for a delivery to receiving it. Null: no reorder point.';
COMMENT ON COLUMN hsu.pair_inputs.unit_cost IS 'Price of the product, in currency per unit. Only defaults use it, as their base.';
COMMENT ON COLUMN hsu.pair_inputs.min_interval_days IS 'Shortest time between deliveries, in days. Null or 0: no limit.';
COMMENT ON COLUMN hsu.pair_inputs.max_interval_days IS 'Longest time between deliveries, in days. Null or 0: no limit.';
COMMENT ON COLUMN hsu.pair_inputs.max_batch_days IS 'Most demand that one batch may cover, in days. Null or 0: no limit.';
COMMENT ON COLUMN hsu.pair_inputs.service_level IS 'Fraction of deliveries that should arrive before stock runs out. Null or 0: no target.';
COMMENT ON COLUMN hsu.pair_inputs.fill_rate IS 'Fraction of demand that stock should meet at once. Null or 0: no target.';
COMMENT ON COLUMN hsu.pair_inputs.min_safety_stock IS 'Least safety stock, in units.';
COMMENT ON COLUMN hsu.pair_inputs.daily_demand_sd IS 'Standard deviation of the demand of one day, in units. Where usage gives it, what the last run planned with.';
COMMENT ON COLUMN hsu.pair_inputs.lead_time_sd_days IS 'Standard deviation of the lead time, in days. Null counts as 0.';
COMMENT ON COLUMN hsu.pair_inputs.backorder_cost IS 'Cost to the buyer of a backlog, in currency per unit a year. Null or 0: no shortages.';
COMMENT ON COLUMN hsu.pair_inputs.change_threshold IS 'The published count and size stay while they cost at most this fraction more than the optimum, quality aside.';
COMMENT ON COLUMN hsu.pair_inputs.current_delivery_qty IS 'Size of a delivery in the practice of today, in units. Null: unknown.';
COMMENT ON COLUMN hsu.pair_inputs.current_deliveries IS 'Deliveries in a batch in the practice of today. Null: the best count for the vendor.';
COMMENT ON COLUMN hsu.pair_inputs.defaulted_inputs IS 'Names of the inputs that came from a default, parted by commas. Empty where none did.';
COMMENT ON COLUMN hsu.pair_inputs.demand_share IS 'Weight of this vendor among those of the item, such as 70 beside 30. Null on all of them: equal parts.';
COMMENT ON COLUMN hsu.pair_inputs.max_safety_days IS 'Most safety stock, in days of use. Null or 0: no limit. min_safety_stock wins over it.';
COMMENT ON COLUMN hsu.pair_inputs.current_reorder_point IS 'Reorder point in the practice of today, in units. Only a replay uses it. Null: unknown.';

ALTER TABLE hsu.pairs ALTER COLUMN pair_id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME hsu.pairs_pair_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE hsu.pins (
    pair_id bigint NOT NULL,
    deliveries integer,
    delivery_qty double precision,
    until date,
    reason text,
    pinned_by text DEFAULT SESSION_USER NOT NULL,
    pinned_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT deliveries_is_positive CHECK ((deliveries > 0)),
    CONSTRAINT delivery_qty_is_positive_and_finite CHECK (((delivery_qty > (0)::double precision) AND (delivery_qty < 'Infinity'::double precision))),
    CONSTRAINT pin_has_deliveries_or_delivery_qty CHECK (((deliveries IS NOT NULL) OR (delivery_qty IS NOT NULL))),
    CONSTRAINT until_is_from_1900_to_9999 CHECK (((until >= '1900-01-01'::date) AND (until <= '9999-12-31'::date)))
);
COMMENT ON TABLE hsu.pins IS 'Input: a count or a size that a planner has fixed. It overrules the optimum and the limits.';
COMMENT ON COLUMN hsu.pins.pair_id IS 'The pair that is pinned.';
COMMENT ON COLUMN hsu.pins.deliveries IS 'Fixed count of deliveries in a batch. Null: the cheapest.';
COMMENT ON COLUMN hsu.pins.delivery_qty IS 'Fixed size of a delivery, in units. Null: the cheapest.';
COMMENT ON COLUMN hsu.pins.until IS 'Last day on which the pin holds. Null: for good.';
COMMENT ON COLUMN hsu.pins.reason IS 'Why, in the words of the planner.';
COMMENT ON COLUMN hsu.pins.pinned_by IS 'Who set the pin.';
COMMENT ON COLUMN hsu.pins.pinned_at IS 'When the pin was set.';

CREATE TABLE hsu_internal.order_changes (
    run_id bigint NOT NULL,
    pair_id bigint NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    old_deliveries integer,
    new_deliveries integer,
    old_delivery_qty double precision,
    new_delivery_qty double precision,
    old_reorder_point double precision,
    new_reorder_point double precision,
    old_total_cost double precision,
    new_total_cost double precision,
    cause text NOT NULL,
    cause_parts json
);

CREATE TABLE hsu_internal.past_plans (
    valid_to timestamp with time zone NOT NULL,
    pair_id bigint NOT NULL,
    run_id bigint NOT NULL,
    planned_at timestamp with time zone NOT NULL,
    fingerprint bigint NOT NULL,
    delivery_qty double precision NOT NULL,
    batch_qty double precision NOT NULL,
    delivery_interval_days double precision NOT NULL,
    reorder_point double precision,
    buyer_cost double precision NOT NULL,
    vendor_cost double precision NOT NULL,
    setup_and_order_cost double precision NOT NULL,
    transport_cost double precision NOT NULL,
    holding_cost double precision NOT NULL,
    quality_cost double precision NOT NULL,
    independent_qty double precision NOT NULL,
    independent_buyer_cost double precision NOT NULL,
    independent_vendor_cost double precision NOT NULL,
    savings_vs_batching_vendor double precision NOT NULL,
    defect_rate double precision NOT NULL,
    defect_rate_sd double precision NOT NULL,
    false_reject_rate double precision NOT NULL,
    false_reject_rate_sd double precision NOT NULL,
    false_accept_rate double precision NOT NULL,
    deliveries smallint NOT NULL,
    quality_source smallint NOT NULL,
    currency text NOT NULL,
    screening_cost double precision,
    defects_cost double precision,
    false_rejects_cost double precision,
    returns_cost double precision,
    screening_gain double precision,
    lead_time_days double precision,
    safety_stock double precision,
    safety_stock_cost double precision,
    max_backorder_qty double precision,
    cost_above_optimum double precision,
    current_cost double precision,
    basis smallint,
    is_new boolean,
    planned_demand double precision,
    production_rate double precision,
    buyer_savings_vs_current double precision,
    truck_every_days double precision,
    demand_source smallint,
    version_fingerprint bigint,
    unit_cost double precision,
    item_share double precision,
    truck_multiple integer,
    min_qty double precision,
    max_qty double precision,
    pack_size double precision,
    first_month date,
    monthly_demand double precision[],
    daily_demand_sd double precision
);

CREATE VIEW hsu_internal.all_order_changes AS
 SELECT c.run_id,
    c.pair_id,
    c.changed_at,
    c.old_deliveries,
    c.new_deliveries,
    c.old_delivery_qty,
    c.new_delivery_qty,
    c.old_reorder_point,
    c.new_reorder_point,
    c.old_total_cost,
    c.new_total_cost,
    c.cause
   FROM ( SELECT order_changes.run_id,
            order_changes.pair_id,
            order_changes.changed_at,
            order_changes.old_deliveries,
            order_changes.new_deliveries,
            order_changes.old_delivery_qty,
            order_changes.new_delivery_qty,
            order_changes.old_reorder_point,
            order_changes.new_reorder_point,
            order_changes.old_total_cost,
            order_changes.new_total_cost,
            order_changes.cause,
            true AS is_listed
           FROM hsu_internal.order_changes
        UNION ALL
         SELECT plans.run_id,
            plans.pair_id,
            plans.planned_at,
            NULL::integer AS int4,
            (plans.deliveries)::integer AS deliveries,
            NULL::double precision AS float8,
            plans.delivery_qty,
            NULL::double precision AS float8,
            plans.reorder_point,
            NULL::double precision AS float8,
            (plans.buyer_cost + plans.vendor_cost),
            'new pair'::text AS text,
            plans.is_new
           FROM hsu_internal.plans
        UNION ALL
         SELECT past_plans.run_id,
            past_plans.pair_id,
            past_plans.planned_at,
            NULL::integer AS int4,
            (past_plans.deliveries)::integer AS deliveries,
            NULL::double precision AS float8,
            past_plans.delivery_qty,
            NULL::double precision AS float8,
            past_plans.reorder_point,
            NULL::double precision AS float8,
            (past_plans.buyer_cost + past_plans.vendor_cost),
            'new pair'::text AS text,
            past_plans.is_new
           FROM hsu_internal.past_plans) c
  WHERE c.is_listed;

CREATE VIEW hsu.plan_changes AS
 SELECT c.pair_id,
    n.product,
    n.vendor,
    n.buyer,
    n.currency,
    c.run_id,
    c.changed_at,
        CASE
            WHEN (c.old_deliveries IS NULL) THEN 'added'::text
            WHEN (c.new_deliveries IS NULL) THEN 'withdrawn'::text
            ELSE 'changed'::text
        END AS kind,
    c.old_deliveries,
    c.new_deliveries,
    c.old_delivery_qty,
    c.new_delivery_qty,
    c.old_reorder_point,
    c.new_reorder_point,
    c.old_total_cost,
    c.new_total_cost,
    c.cause
   FROM (hsu_internal.all_order_changes c
     JOIN hsu_internal.pair_names n ON ((n.pair_id = c.pair_id)));
COMMENT ON VIEW hsu.plan_changes IS 'One row per run and pair whose count changed, or whose size or reorder point moved by more than 1%.';
COMMENT ON COLUMN hsu.plan_changes.pair_id IS 'Identifier of the pair in hsu.pairs.';
COMMENT ON COLUMN hsu.plan_changes.product IS 'Product name or code.';
COMMENT ON COLUMN hsu.plan_changes.vendor IS 'Who makes the product.';
COMMENT ON COLUMN hsu.plan_changes.buyer IS 'Who receives and screens the product.';
COMMENT ON COLUMN hsu.plan_changes.currency IS 'Currency of every cost and saving in the row.';
COMMENT ON COLUMN hsu.plan_changes.run_id IS 'The run that changed the order; see hsu.runs.';
COMMENT ON COLUMN hsu.plan_changes.changed_at IS 'When that run started.';
COMMENT ON COLUMN hsu.plan_changes.kind IS 'added, changed or withdrawn.';
COMMENT ON COLUMN hsu.plan_changes.old_deliveries IS 'Count of deliveries in a batch before. Null where the plan was added.';
COMMENT ON COLUMN hsu.plan_changes.new_deliveries IS 'Count of deliveries in a batch after. Null where the plan was withdrawn.';
COMMENT ON COLUMN hsu.plan_changes.old_delivery_qty IS 'Size of a delivery before, in units. Null where the plan was added.';
COMMENT ON COLUMN hsu.plan_changes.new_delivery_qty IS 'Size of a delivery after, in units. Null where the plan was withdrawn.';
COMMENT ON COLUMN hsu.plan_changes.old_reorder_point IS 'Reorder point before, in units. Null where there was none.';
COMMENT ON COLUMN hsu.plan_changes.new_reorder_point IS 'Reorder point after, in units. Null where there is none.';
COMMENT ON COLUMN hsu.plan_changes.old_total_cost IS 'Total cost before, in currency a year. Null where the plan was added.';
COMMENT ON COLUMN hsu.plan_changes.new_total_cost IS 'Total cost after, in currency a year. Null where the plan was withdrawn.';
COMMENT ON COLUMN hsu.plan_changes.cause IS 'What did it: inputs, defaults, a pin, lots or settings, with old and new values.';

CREATE VIEW hsu.plan_exceptions AS
 SELECT e.pair_id,
    n.product,
    n.vendor,
    n.buyer,
    n.currency,
    e.code,
    e.message,
    e.run_id,
    e.since
   FROM (hsu_internal.exceptions e
     JOIN hsu_internal.pair_names n ON ((n.pair_id = e.pair_id)));
COMMENT ON VIEW hsu.plan_exceptions IS 'One row per active pair that the last run to cover it could not plan.';
COMMENT ON COLUMN hsu.plan_exceptions.pair_id IS 'Identifier of the pair in hsu.pairs.';
COMMENT ON COLUMN hsu.plan_exceptions.product IS 'Product name or code.';
COMMENT ON COLUMN hsu.plan_exceptions.vendor IS 'Who makes the product.';
COMMENT ON COLUMN hsu.plan_exceptions.buyer IS 'Who receives and screens the product.';
COMMENT ON COLUMN hsu.plan_exceptions.currency IS 'Currency of every cost and saving in the row.';
COMMENT ON COLUMN hsu.plan_exceptions.code IS 'Why there is no new plan: no_demand, missing_value, invalid_value, production_too_slow, screening_too_slow, conflicting_limits or unbounded_deliveries.';
COMMENT ON COLUMN hsu.plan_exceptions.message IS 'The field, its value, the rule and the remedy.';
COMMENT ON COLUMN hsu.plan_exceptions.run_id IS 'The run that wrote the row as it stands; see hsu.runs.';
COMMENT ON COLUMN hsu.plan_exceptions.since IS 'When the pair last became unplannable: the start of the run that found it so.';

CREATE VIEW hsu.plan_history AS
 SELECT v.pair_id,
    n.product,
    n.vendor,
    n.buyer,
    v.currency,
    v.run_id,
    v.planned_at,
    ((v.valid_to IS NULL) AND (e.pair_id IS NOT NULL)) AS is_stale,
    (v.deliveries)::integer AS deliveries,
    v.delivery_qty,
    v.batch_qty,
    v.delivery_interval_days,
    v.reorder_point,
    t.total_cost,
    v.buyer_cost,
    v.vendor_cost,
    v.setup_and_order_cost,
    v.transport_cost,
    v.holding_cost,
    v.quality_cost,
    v.independent_qty,
    v.independent_buyer_cost,
    v.independent_vendor_cost,
    t.independent_cost,
        CASE
            WHEN (v.basis IS NULL) THEN GREATEST((0)::double precision, (t.independent_cost - t.total_cost))
            ELSE (t.independent_cost - t.total_cost)
        END AS savings,
    t.buyer_savings,
    t.vendor_savings,
    hsu_internal.half((t.vendor_savings - t.buyer_savings)) AS side_payment,
    v.savings_vs_batching_vendor,
    v.defect_rate,
    v.defect_rate_sd,
    v.false_reject_rate,
    v.false_reject_rate_sd,
    v.false_accept_rate,
        CASE v.quality_source
            WHEN 0 THEN 'none'::text
            WHEN 1 THEN 'stated'::text
            ELSE 'inspections'::text
        END AS quality_source,
    v.planned_at AS valid_from,
    v.valid_to,
    COALESCE(v.safety_stock, (0)::double precision) AS safety_stock,
    COALESCE(v.safety_stock_cost, (0)::double precision) AS safety_stock_cost,
    COALESCE(v.max_backorder_qty, (0)::double precision) AS max_backorder_qty,
        CASE v.basis
            WHEN 1 THEN 'pinned'::text
            WHEN 2 THEN 'kept'::text
            ELSE 'optimal'::text
        END AS basis,
    COALESCE(v.cost_above_optimum, (0)::double precision) AS cost_above_optimum,
    (hsu_internal.half(v.savings_vs_batching_vendor) - t.buyer_savings) AS side_payment_vs_batching_vendor,
    v.current_cost,
    (v.current_cost - t.total_cost) AS savings_vs_current,
    v.planned_demand,
        CASE v.demand_source
            WHEN 1 THEN 'usage'::text
            WHEN 2 THEN 'own_forecast'::text
            ELSE 'stated'::text
        END AS demand_source,
    v.lead_time_days AS planned_lead_time_days,
    v.truck_every_days,
    v.buyer_savings_vs_current,
    (hsu_internal.half((v.current_cost - t.total_cost)) - v.buyer_savings_vs_current) AS side_payment_vs_current
   FROM (((( SELECT past_plans.valid_to,
            past_plans.pair_id,
            past_plans.run_id,
            past_plans.planned_at,
            past_plans.fingerprint,
            past_plans.delivery_qty,
            past_plans.batch_qty,
            past_plans.delivery_interval_days,
            past_plans.reorder_point,
            past_plans.buyer_cost,
            past_plans.vendor_cost,
            past_plans.setup_and_order_cost,
            past_plans.transport_cost,
            past_plans.holding_cost,
            past_plans.quality_cost,
            past_plans.independent_qty,
            past_plans.independent_buyer_cost,
            past_plans.independent_vendor_cost,
            past_plans.savings_vs_batching_vendor,
            past_plans.defect_rate,
            past_plans.defect_rate_sd,
            past_plans.false_reject_rate,
            past_plans.false_reject_rate_sd,
            past_plans.false_accept_rate,
            past_plans.deliveries,
            past_plans.quality_source,
            past_plans.currency,
            past_plans.screening_cost,
            past_plans.defects_cost,
            past_plans.false_rejects_cost,
            past_plans.returns_cost,
            past_plans.screening_gain,
            past_plans.lead_time_days,
            past_plans.safety_stock,
            past_plans.safety_stock_cost,
            past_plans.max_backorder_qty,
            past_plans.cost_above_optimum,
            past_plans.current_cost,
            past_plans.basis,
            past_plans.is_new,
            past_plans.planned_demand,
            past_plans.production_rate,
            past_plans.buyer_savings_vs_current,
            past_plans.truck_every_days,
            past_plans.demand_source,
            past_plans.version_fingerprint,
            past_plans.unit_cost,
            past_plans.item_share,
            past_plans.truck_multiple,
            past_plans.min_qty,
            past_plans.max_qty,
            past_plans.pack_size,
            past_plans.first_month,
            past_plans.monthly_demand,
            past_plans.daily_demand_sd
           FROM hsu_internal.past_plans
        UNION ALL
         SELECT NULL::timestamp with time zone AS timestamptz,
            plans.pair_id,
            plans.run_id,
            plans.planned_at,
            plans.fingerprint,
            plans.delivery_qty,
            plans.batch_qty,
            plans.delivery_interval_days,
            plans.reorder_point,
            plans.buyer_cost,
            plans.vendor_cost,
            plans.setup_and_order_cost,
            plans.transport_cost,
            plans.holding_cost,
            plans.quality_cost,
            plans.independent_qty,
            plans.independent_buyer_cost,
            plans.independent_vendor_cost,
            plans.savings_vs_batching_vendor,
            plans.defect_rate,
            plans.defect_rate_sd,
            plans.false_reject_rate,
            plans.false_reject_rate_sd,
            plans.false_accept_rate,
            plans.deliveries,
            plans.quality_source,
            plans.currency,
            plans.screening_cost,
            plans.defects_cost,
            plans.false_rejects_cost,
            plans.returns_cost,
            plans.screening_gain,
            plans.lead_time_days,
            plans.safety_stock,
            plans.safety_stock_cost,
            plans.max_backorder_qty,
            plans.cost_above_optimum,
            plans.current_cost,
            plans.basis,
            plans.is_new,
            plans.planned_demand,
            plans.production_rate,
            plans.buyer_savings_vs_current,
            plans.truck_every_days,
            plans.demand_source,
            plans.version_fingerprint,
            plans.unit_cost,
            plans.item_share,
            plans.truck_multiple,
            plans.min_qty,
            plans.max_qty,
            plans.pack_size,
            plans.first_month,
            plans.monthly_demand,
            plans.daily_demand_sd
           FROM hsu_internal.plans) v
     JOIN hsu_internal.pair_names n ON ((n.pair_id = v.pair_id)))
     LEFT JOIN hsu_internal.exceptions e ON ((e.pair_id = v.pair_id)))
     CROSS JOIN LATERAL ( SELECT (v.buyer_cost + v.vendor_cost) AS total_cost,
            (v.independent_buyer_cost + v.independent_vendor_cost) AS independent_cost,
            (v.independent_buyer_cost - v.buyer_cost) AS buyer_savings,
            (v.independent_vendor_cost - v.vendor_cost) AS vendor_savings) t);
COMMENT ON VIEW hsu.plan_history IS 'One row per version of a plan, the current one included.';
COMMENT ON COLUMN hsu.plan_history.pair_id IS 'Identifier of the pair in hsu.pairs.';
COMMENT ON COLUMN hsu.plan_history.product IS 'Product name or code.';
COMMENT ON COLUMN hsu.plan_history.vendor IS 'Who makes the product.';
COMMENT ON COLUMN hsu.plan_history.buyer IS 'Who receives and screens the product.';
COMMENT ON COLUMN hsu.plan_history.currency IS 'Currency of every cost and saving in the row.';
COMMENT ON COLUMN hsu.plan_history.run_id IS 'The run that wrote the row as it stands; see hsu.runs.';
COMMENT ON COLUMN hsu.plan_history.planned_at IS 'When the run that wrote this version of the plan started.';
COMMENT ON COLUMN hsu.plan_history.is_stale IS 'True where the pair cannot be planned now, and this is its last good plan.';
COMMENT ON COLUMN hsu.plan_history.deliveries IS 'n: count of deliveries in one production batch.';
COMMENT ON COLUMN hsu.plan_history.delivery_qty IS 'Q: size of each delivery before screening, in units.';
COMMENT ON COLUMN hsu.plan_history.batch_qty IS 'nQ: size of a production batch, in units.';
COMMENT ON COLUMN hsu.plan_history.delivery_interval_days IS 'Time from one delivery to the next, in days.';
COMMENT ON COLUMN hsu.plan_history.reorder_point IS 'Accepted stock, on hand and on order, at which to call for a delivery, in units. Null without a lead time.';
COMMENT ON COLUMN hsu.plan_history.total_cost IS 'Expected cost to buyer and vendor together, in currency a year.';
COMMENT ON COLUMN hsu.plan_history.buyer_cost IS 'The part of total_cost that the buyer bears, in currency a year.';
COMMENT ON COLUMN hsu.plan_history.vendor_cost IS 'The part of total_cost that the vendor bears, in currency a year.';
COMMENT ON COLUMN hsu.plan_history.setup_and_order_cost IS 'The part of total_cost due to setups and orders, in currency a year.';
COMMENT ON COLUMN hsu.plan_history.transport_cost IS 'The part of total_cost due to freight, in currency a year.';
COMMENT ON COLUMN hsu.plan_history.holding_cost IS 'The part of total_cost due to stock at both sites, in currency a year.';
COMMENT ON COLUMN hsu.plan_history.quality_cost IS 'The part of total_cost due to screening, defects, false rejects and returns, in currency a year.';
COMMENT ON COLUMN hsu.plan_history.independent_qty IS 'The delivery that the buyer would choose alone, in units.';
COMMENT ON COLUMN hsu.plan_history.independent_buyer_cost IS 'Cost to the buyer when planning alone, in currency a year.';
COMMENT ON COLUMN hsu.plan_history.independent_vendor_cost IS 'Cost to the vendor of making each independent_qty as its own batch, in currency a year.';
COMMENT ON COLUMN hsu.plan_history.independent_cost IS 'Cost to both when the buyer plans alone, in currency a year.';
COMMENT ON COLUMN hsu.plan_history.savings IS 'independent_cost less total_cost, in currency a year. Negative only through a pinned or kept plan.';
COMMENT ON COLUMN hsu.plan_history.buyer_savings IS 'The part of savings that goes to the buyer, in currency a year. Negative: a loss.';
COMMENT ON COLUMN hsu.plan_history.vendor_savings IS 'The part of savings that goes to the vendor, in currency a year. Negative: a loss.';
COMMENT ON COLUMN hsu.plan_history.side_payment IS 'What the vendor pays the buyer for both to gain the same, in currency a year. Negative: the buyer pays.';
COMMENT ON COLUMN hsu.plan_history.savings_vs_batching_vendor IS 'Savings against a vendor who already batches the independent deliveries, in currency a year.';
COMMENT ON COLUMN hsu.plan_history.defect_rate IS 'Mean fraction of units that are defective, as planned with.';
COMMENT ON COLUMN hsu.plan_history.defect_rate_sd IS 'Lot-to-lot standard deviation of defect_rate, as a fraction.';
COMMENT ON COLUMN hsu.plan_history.false_reject_rate IS 'Mean fraction of good units that screening rejects, as planned with.';
COMMENT ON COLUMN hsu.plan_history.false_reject_rate_sd IS 'Lot-to-lot standard deviation of false_reject_rate, as a fraction.';
COMMENT ON COLUMN hsu.plan_history.false_accept_rate IS 'Mean fraction of defective units that screening accepts, as planned with.';
COMMENT ON COLUMN hsu.plan_history.quality_source IS 'Where the five rates came from: inspections, stated, or none (planned as free of defects).';
COMMENT ON COLUMN hsu.plan_history.valid_from IS 'When this version took effect, inclusive. The same as planned_at.';
COMMENT ON COLUMN hsu.plan_history.valid_to IS 'When this version was replaced or withdrawn, exclusive. Null while it is current.';
COMMENT ON COLUMN hsu.plan_history.safety_stock IS 'The part of the reorder point that guards against variation, in units.';
COMMENT ON COLUMN hsu.plan_history.safety_stock_cost IS 'Cost of holding the safety stock, in currency a year. It is not part of total_cost.';
COMMENT ON COLUMN hsu.plan_history.max_backorder_qty IS 'The planned backlog when a delivery arrives, in units.';
COMMENT ON COLUMN hsu.plan_history.basis IS 'optimal; pinned, by hsu.pins; or kept, by change_threshold.';
COMMENT ON COLUMN hsu.plan_history.cost_above_optimum IS 'What a pinned or kept plan costs more than the optimum, in currency a year.';
COMMENT ON COLUMN hsu.plan_history.side_payment_vs_batching_vendor IS 'What a vendor who already batches pays the buyer for both to gain the same, in currency a year. Negative: the buyer pays.';
COMMENT ON COLUMN hsu.plan_history.current_cost IS 'Cost to both of the practice of today, in currency a year. Null without current_delivery_qty.';
COMMENT ON COLUMN hsu.plan_history.savings_vs_current IS 'Savings against the practice of today, in currency a year. Null where that is not known.';
COMMENT ON COLUMN hsu.plan_history.planned_demand IS 'The demand that the plan rests on: the part of this pair, in units a year. Null in versions of earlier formats.';
COMMENT ON COLUMN hsu.plan_history.demand_source IS 'Where planned_demand came from: stated, usage or own_forecast.';
COMMENT ON COLUMN hsu.plan_history.planned_lead_time_days IS 'The lead time that the reorder point rests on, stated or from the lots. Null: none.';
COMMENT ON COLUMN hsu.plan_history.truck_every_days IS 'Mean days from one truck of the lane to the next. Null outside a lane.';
COMMENT ON COLUMN hsu.plan_history.buyer_savings_vs_current IS 'The part of savings_vs_current that falls to the buyer, in currency a year.';
COMMENT ON COLUMN hsu.plan_history.side_payment_vs_current IS 'What the vendor pays the buyer for both to gain the same against the practice of today, in currency a year. Negative: the buyer pays.';

CREATE TABLE hsu_internal.warnings (
    pair_id bigint NOT NULL,
    fingerprint bigint NOT NULL,
    code text NOT NULL,
    message text NOT NULL
);

CREATE VIEW hsu.plan_warnings AS
 SELECT w.pair_id,
    n.product,
    n.vendor,
    n.buyer,
    n.currency,
    w.code,
    w.message
   FROM (hsu_internal.warnings w
     JOIN hsu_internal.pair_names n ON ((n.pair_id = w.pair_id)));
COMMENT ON VIEW hsu.plan_warnings IS 'One row per published plan and doubt about it.';
COMMENT ON COLUMN hsu.plan_warnings.pair_id IS 'Identifier of the pair in hsu.pairs.';
COMMENT ON COLUMN hsu.plan_warnings.product IS 'Product name or code.';
COMMENT ON COLUMN hsu.plan_warnings.vendor IS 'Who makes the product.';
COMMENT ON COLUMN hsu.plan_warnings.buyer IS 'Who receives and screens the product.';
COMMENT ON COLUMN hsu.plan_warnings.currency IS 'Currency of every cost and saving in the row.';
COMMENT ON COLUMN hsu.plan_warnings.code IS 'long_cover, long_lead_time, fractional_qty, outside_limits, no_recent_lots, unlikely_input, quality_worse, quality_better, short_history, old_usage, odd_month, costly_safety_stock, shared_item, demand_differs, lead_time_differs or freight_like_truck.';
COMMENT ON COLUMN hsu.plan_warnings.message IS 'The figure that is in doubt, and the remedy.';

CREATE VIEW hsu.quality_costs AS
 SELECT v.pair_id,
    n.product,
    n.vendor,
    n.buyer,
    v.currency,
    v.screening_cost,
    v.defects_cost,
    v.false_rejects_cost,
    v.returns_cost,
    v.quality_cost,
    v.screening_gain
   FROM (hsu_internal.plans v
     JOIN hsu_internal.pair_names n ON ((n.pair_id = v.pair_id)))
  WHERE (NOT (EXISTS ( SELECT
           FROM hsu_internal.exceptions e
          WHERE (e.pair_id = v.pair_id))));
COMMENT ON VIEW hsu.quality_costs IS 'One row per plan that is not stale: where its cost of quality goes.';
COMMENT ON COLUMN hsu.quality_costs.pair_id IS 'Identifier of the pair in hsu.pairs.';
COMMENT ON COLUMN hsu.quality_costs.product IS 'Product name or code.';
COMMENT ON COLUMN hsu.quality_costs.vendor IS 'Who makes the product.';
COMMENT ON COLUMN hsu.quality_costs.buyer IS 'Who receives and screens the product.';
COMMENT ON COLUMN hsu.quality_costs.currency IS 'Currency of every cost and saving in the row.';
COMMENT ON COLUMN hsu.quality_costs.screening_cost IS 'The part of quality_cost due to inspecting every unit, in currency a year.';
COMMENT ON COLUMN hsu.quality_costs.defects_cost IS 'The part of quality_cost due to making defective units, in currency a year.';
COMMENT ON COLUMN hsu.quality_costs.false_rejects_cost IS 'The part of quality_cost due to rejecting good units, in currency a year.';
COMMENT ON COLUMN hsu.quality_costs.returns_cost IS 'The part of quality_cost due to defects that reach customers, in currency a year.';
COMMENT ON COLUMN hsu.quality_costs.quality_cost IS 'The part of total_cost due to screening, defects, false rejects and returns, in currency a year.';
COMMENT ON COLUMN hsu.quality_costs.screening_gain IS 'What screening saves over accepting every unit, in currency a year. Negative: it does not pay.';

CREATE TABLE hsu_internal.runs (
    run_id bigint NOT NULL,
    trigger text NOT NULL,
    requested_by text NOT NULL,
    status text DEFAULT 'queued'::text NOT NULL,
    product text,
    vendor text,
    buyer text,
    as_of date,
    requested_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    started_at timestamp with time zone,
    finished_at timestamp with time zone,
    pairs_read bigint,
    pairs_changed bigint,
    pairs_failed bigint,
    error text,
    scheduled_for timestamp with time zone,
    attempt integer DEFAULT 1 NOT NULL,
    retry_of bigint,
    not_before timestamp with time zone DEFAULT '-infinity'::timestamp with time zone NOT NULL,
    pairs_upset bigint,
    is_held boolean DEFAULT false NOT NULL,
    pairs_recomputed bigint,
    is_forced boolean DEFAULT false NOT NULL,
    orders_changed bigint,
    inputs_snapshot text,
    rules_hash numeric,
    forces bigint,
    CONSTRAINT runs_status_check CHECK ((status = ANY (ARRAY['queued'::text, 'running'::text, 'succeeded'::text, 'failed'::text]))),
    CONSTRAINT runs_trigger_check CHECK ((trigger = ANY (ARRAY['schedule'::text, 'cli'::text, 'sql'::text, 'http'::text])))
);

CREATE VIEW hsu.runs AS
 SELECT runs.run_id,
    runs.trigger,
    runs.requested_by,
    runs.status,
    runs.as_of,
    runs.requested_at,
    runs.started_at,
    runs.finished_at,
    runs.pairs_read,
    runs.pairs_changed,
    runs.pairs_failed,
    runs.error,
    runs.product,
    runs.vendor,
    runs.buyer,
    runs.scheduled_for,
    runs.attempt,
    runs.retry_of,
    runs.pairs_upset,
    runs.is_held,
    runs.pairs_recomputed,
    runs.is_forced
   FROM hsu_internal.runs;
COMMENT ON VIEW hsu.runs IS 'One row per run, whether queued, running or ended.';
COMMENT ON COLUMN hsu.runs.run_id IS 'Identifier of the run.';
COMMENT ON COLUMN hsu.runs.trigger IS 'What asked for the run: schedule, cli, sql or http.';
COMMENT ON COLUMN hsu.runs.requested_by IS 'Who asked: a system user, a database role, a network address or a worker.';
COMMENT ON COLUMN hsu.runs.status IS 'queued, running, succeeded or failed. A failed run published nothing.';
COMMENT ON COLUMN hsu.runs.as_of IS 'Last day of the inspection window. Null until the run starts.';
COMMENT ON COLUMN hsu.runs.requested_at IS 'When the run was asked for.';
COMMENT ON COLUMN hsu.runs.started_at IS 'When the run began to read. Null while queued.';
COMMENT ON COLUMN hsu.runs.finished_at IS 'When the run published or failed.';
COMMENT ON COLUMN hsu.runs.pairs_read IS 'Count of active pairs in scope. Null unless the run succeeded.';
COMMENT ON COLUMN hsu.runs.pairs_changed IS 'Count of pairs whose plan was added, replaced or withdrawn.';
COMMENT ON COLUMN hsu.runs.pairs_failed IS 'Count of pairs in scope that have an exception.';
COMMENT ON COLUMN hsu.runs.error IS 'Why the run failed. Null otherwise.';
COMMENT ON COLUMN hsu.runs.product IS 'The product that the run is limited to. Null: all.';
COMMENT ON COLUMN hsu.runs.vendor IS 'The vendor that the run is limited to. Null: all.';
COMMENT ON COLUMN hsu.runs.buyer IS 'The buyer that the run is limited to. Null: all.';
COMMENT ON COLUMN hsu.runs.scheduled_for IS 'The slot of the schedule, on the first attempt of a scheduled run.';
COMMENT ON COLUMN hsu.runs.attempt IS 'Count of tries at this request so far, this one included.';
COMMENT ON COLUMN hsu.runs.retry_of IS 'The failed run that this one tries again. Null on a first attempt.';
COMMENT ON COLUMN hsu.runs.pairs_upset IS 'Count of published plans that the run withdrew, made stale, or more than doubled or halved; or would have, where it was held.';
COMMENT ON COLUMN hsu.runs.is_held IS 'True where the run failed because the guard held it.';
COMMENT ON COLUMN hsu.runs.pairs_recomputed IS 'Count of active pairs that were planned anew. The rest could not have changed.';
COMMENT ON COLUMN hsu.runs.is_forced IS 'True where the run was asked to pass the guard.';

CREATE VIEW hsu.savings_by_vendor AS
 SELECT current_plans.vendor,
    current_plans.currency,
    count(*) AS pairs,
    sum(current_plans.total_cost) AS total_cost,
    sum(current_plans.independent_cost) AS independent_cost,
    sum(current_plans.savings) AS savings,
    sum(current_plans.savings_vs_batching_vendor) AS savings_vs_batching_vendor,
    sum(current_plans.savings_vs_current) AS savings_vs_current,
    sum(current_plans.quality_cost) AS quality_cost,
    count(current_plans.current_cost) AS pairs_vs_current,
    sum(current_plans.buyer_savings) AS buyer_savings,
        CASE
            WHEN (count(current_plans.buyer_savings_vs_current) = count(current_plans.current_cost)) THEN sum(current_plans.buyer_savings_vs_current)
            ELSE NULL::double precision
        END AS buyer_savings_vs_current
   FROM hsu.current_plans
  WHERE (NOT current_plans.is_stale)
  GROUP BY current_plans.vendor, current_plans.currency;
COMMENT ON VIEW hsu.savings_by_vendor IS 'Totals of the current plans by vendor and currency, stale plans left out.';
COMMENT ON COLUMN hsu.savings_by_vendor.vendor IS 'Who makes the product.';
COMMENT ON COLUMN hsu.savings_by_vendor.currency IS 'Currency of every cost and saving in the row.';
COMMENT ON COLUMN hsu.savings_by_vendor.pairs IS 'Count of pairs in the totals.';
COMMENT ON COLUMN hsu.savings_by_vendor.total_cost IS 'Expected cost to buyer and vendor together, in currency a year.';
COMMENT ON COLUMN hsu.savings_by_vendor.independent_cost IS 'Cost to both when the buyer plans alone, in currency a year.';
COMMENT ON COLUMN hsu.savings_by_vendor.savings IS 'independent_cost less total_cost, in currency a year. Negative only through a pinned or kept plan.';
COMMENT ON COLUMN hsu.savings_by_vendor.savings_vs_batching_vendor IS 'Savings against a vendor who already batches the independent deliveries, in currency a year.';
COMMENT ON COLUMN hsu.savings_by_vendor.savings_vs_current IS 'Savings against the practice of today, in currency a year. Null where that is not known.';
COMMENT ON COLUMN hsu.savings_by_vendor.quality_cost IS 'The part of total_cost due to screening, defects, false rejects and returns, in currency a year.';
COMMENT ON COLUMN hsu.savings_by_vendor.pairs_vs_current IS 'Count of the pairs that savings_vs_current covers.';
COMMENT ON COLUMN hsu.savings_by_vendor.buyer_savings IS 'The part of savings, and equally of savings_vs_batching_vendor, that falls to the buyer, in currency a year.';
COMMENT ON COLUMN hsu.savings_by_vendor.buyer_savings_vs_current IS 'The part of savings_vs_current that falls to the buyer, in currency a year. Null too from an upgrade until the next run.';

CREATE TABLE hsu_internal.run_totals (
    run_id bigint NOT NULL,
    currency text NOT NULL,
    pairs bigint NOT NULL,
    total_cost double precision NOT NULL,
    independent_cost double precision NOT NULL,
    savings double precision NOT NULL,
    savings_vs_batching_vendor double precision,
    quality_cost double precision,
    pairs_vs_current bigint,
    savings_vs_current double precision,
    buyer_savings double precision,
    buyer_savings_vs_current double precision
);

CREATE VIEW hsu.savings_trend AS
 SELECT t.run_id,
    r.finished_at,
    t.currency,
    t.pairs,
    t.total_cost,
    t.independent_cost,
    t.savings,
    t.savings_vs_batching_vendor,
    t.savings_vs_current,
    t.quality_cost,
    t.pairs_vs_current,
    t.buyer_savings,
    t.buyer_savings_vs_current
   FROM (hsu_internal.run_totals t
     JOIN hsu_internal.runs r ON ((r.run_id = t.run_id)));
COMMENT ON VIEW hsu.savings_trend IS 'Totals by currency of each successful run of all pairs, stale plans left out.';
COMMENT ON COLUMN hsu.savings_trend.run_id IS 'The run that wrote the row as it stands; see hsu.runs.';
COMMENT ON COLUMN hsu.savings_trend.finished_at IS 'When the run published.';
COMMENT ON COLUMN hsu.savings_trend.currency IS 'Currency of every cost and saving in the row.';
COMMENT ON COLUMN hsu.savings_trend.pairs IS 'Count of pairs in the totals.';
COMMENT ON COLUMN hsu.savings_trend.total_cost IS 'Expected cost to buyer and vendor together, in currency a year.';
COMMENT ON COLUMN hsu.savings_trend.independent_cost IS 'Cost to both when the buyer plans alone, in currency a year.';
COMMENT ON COLUMN hsu.savings_trend.savings IS 'independent_cost less total_cost, in currency a year. Negative only through a pinned or kept plan.';
COMMENT ON COLUMN hsu.savings_trend.savings_vs_batching_vendor IS 'Savings against a vendor who already batches the independent deliveries, in currency a year.';
COMMENT ON COLUMN hsu.savings_trend.savings_vs_current IS 'Savings against the practice of today, in currency a year. Null where that is not known.';
COMMENT ON COLUMN hsu.savings_trend.quality_cost IS 'The part of total_cost due to screening, defects, false rejects and returns, in currency a year.';
COMMENT ON COLUMN hsu.savings_trend.pairs_vs_current IS 'Count of the pairs that savings_vs_current covers.';
COMMENT ON COLUMN hsu.savings_trend.buyer_savings IS 'The part of savings, and equally of savings_vs_batching_vendor, that falls to the buyer, in currency a year. Null for a run of an earlier release.';
COMMENT ON COLUMN hsu.savings_trend.buyer_savings_vs_current IS 'The part of savings_vs_current that falls to the buyer, in currency a year. Null too for a run of an earlier release.';

CREATE VIEW hsu_internal.stock_values AS
 SELECT v.pair_id,
    v.currency,
    (((f.price * (365)::double precision) * f.accepted) / f.cycle) AS annual_spend,
    (f.price * hsu_internal.bounded(v.batch_qty)) AS batch_value,
    (f.price * u.on_hand) AS on_hand_value,
    (f.price * u.planned) AS planned_stock_value,
    ((f.price * u.planned) - (f.price * u.on_hand)) AS cash_change
   FROM (((hsu_internal.plans v
     LEFT JOIN hsu.stock s ON ((s.pair_id = v.pair_id)))
     CROSS JOIN LATERAL ( SELECT hsu_internal.bounded(v.unit_cost) AS price,
            LEAST(GREATEST(v.delivery_interval_days, (0.0000000000000000000000000000000000000000000000000000000000000000000001)::double precision), ('10000000000000000000000000000000000000000000000000000000000000000000000'::numeric)::double precision) AS cycle,
            (LEAST(GREATEST(v.delivery_qty, (0.0000000000000000000000000000000000000000000000000000000000000000000001)::double precision), ('10000000000000000000000000000000000000000000000000000000000000000000000'::numeric)::double precision) * GREATEST((0.0000000000000001)::double precision, ((1)::double precision - ((((1)::double precision - v.defect_rate) * hsu_internal.bounded(v.false_reject_rate)) + (hsu_internal.bounded(v.defect_rate) * ((1)::double precision - v.false_accept_rate)))))) AS accepted) f)
     CROSS JOIN LATERAL ( SELECT (COALESCE((hsu_internal.bounded(v.safety_stock) * COALESCE(hsu_internal.bounded(v.item_share), (1)::double precision)), (0)::double precision) +
                CASE
                    WHEN (v.max_backorder_qty IS NULL) THEN (f.accepted / (2)::double precision)
                    ELSE ((GREATEST((0)::double precision, (f.accepted - hsu_internal.bounded(v.max_backorder_qty))) ^ (2)::double precision) / ((2)::double precision * f.accepted))
                END) AS planned,
                CASE
                    WHEN (v.item_share IS NOT NULL) THEN (hsu_internal.bounded(v.item_share) * ( SELECT GREATEST((0)::double precision, sum(hsu_internal.bounded(counted.on_hand))) AS "greatest"
                       FROM ((hsu.pairs own
                         JOIN hsu.pairs other ON (((other.product = own.product) AND (other.buyer = own.buyer))))
                         JOIN hsu.stock counted ON ((counted.pair_id = other.pair_id)))
                      WHERE (own.pair_id = v.pair_id)
                     HAVING (count(*) > 0)))
                    WHEN (s.pair_id IS NOT NULL) THEN GREATEST((0)::double precision, hsu_internal.bounded(s.on_hand))
                    ELSE NULL::double precision
                END AS on_hand) u)
  WHERE (v.unit_cost IS NOT NULL);

CREATE VIEW hsu.stock_values AS
 SELECT v.pair_id,
    n.product,
    n.vendor,
    n.buyer,
    v.currency,
    v.annual_spend,
    v.batch_value,
    v.on_hand_value,
    v.planned_stock_value,
    v.cash_change
   FROM (hsu_internal.stock_values v
     JOIN hsu_internal.pair_names n ON ((n.pair_id = v.pair_id)));
COMMENT ON VIEW hsu.stock_values IS 'One row per plan with a unit_cost, stale ones too: the money in its stock, today and under the plan. It follows the count with no run.';
COMMENT ON COLUMN hsu.stock_values.pair_id IS 'The pair; see hsu.pairs.';
COMMENT ON COLUMN hsu.stock_values.product IS 'Product name or code.';
COMMENT ON COLUMN hsu.stock_values.vendor IS 'Who makes and delivers the product.';
COMMENT ON COLUMN hsu.stock_values.buyer IS 'Who receives it.';
COMMENT ON COLUMN hsu.stock_values.currency IS 'Currency of the plan, and of every amount here.';
COMMENT ON COLUMN hsu.stock_values.annual_spend IS 'unit_cost times the accepted units that are used in a year, in currency a year.';
COMMENT ON COLUMN hsu.stock_values.batch_value IS 'unit_cost times the units in a batch: what one order commits the buyer to, in currency.';
COMMENT ON COLUMN hsu.stock_values.on_hand_value IS 'Value of the counted stock, or of the share of this pair in a pooled item, in currency. A backlog counts as 0. Null: no count.';
COMMENT ON COLUMN hsu.stock_values.planned_stock_value IS 'Value of the mean accepted stock under the plan, safety stock included, in currency.';
COMMENT ON COLUMN hsu.stock_values.cash_change IS 'planned_stock_value less on_hand_value: the cash that the plan ties up, or frees if negative. Null: no count.';

CREATE TABLE hsu_internal.alerts (
    pair_id bigint NOT NULL,
    line_no integer NOT NULL,
    on_date date,
    qty double precision,
    value double precision,
    code text NOT NULL,
    order_ref text,
    message text NOT NULL
);

CREATE VIEW hsu.supply_alerts AS
 SELECT a.pair_id,
    n.product,
    n.vendor,
    n.buyer,
    n.currency,
    a.code,
    a.on_date,
    a.qty,
    a.value,
    a.order_ref,
    a.message,
    a.line_no
   FROM (hsu_internal.alerts a
     JOIN hsu_internal.pair_names n ON ((n.pair_id = a.pair_id)));
COMMENT ON VIEW hsu.supply_alerts IS 'One row per pair and trouble that no order shows, as of the last run.';
COMMENT ON COLUMN hsu.supply_alerts.pair_id IS 'Identifier of the pair in hsu.pairs.';
COMMENT ON COLUMN hsu.supply_alerts.product IS 'Product name or code.';
COMMENT ON COLUMN hsu.supply_alerts.vendor IS 'Who makes the product.';
COMMENT ON COLUMN hsu.supply_alerts.buyer IS 'Who receives and screens the product.';
COMMENT ON COLUMN hsu.supply_alerts.currency IS 'Currency of every cost and saving in the row.';
COMMENT ON COLUMN hsu.supply_alerts.code IS 'runs_short, overdue, no_count, old_count or no_lead_time.';
COMMENT ON COLUMN hsu.supply_alerts.on_date IS 'The first day short, the day that an overdue order was due, or the day of an old count.';
COMMENT ON COLUMN hsu.supply_alerts.qty IS 'The most that is missing, or what is overdue, in units. Null for the other codes.';
COMMENT ON COLUMN hsu.supply_alerts.value IS 'qty times unit_cost, in currency. Null without either.';
COMMENT ON COLUMN hsu.supply_alerts.order_ref IS 'The open order to hurry, if there is one.';
COMMENT ON COLUMN hsu.supply_alerts.message IS 'The trouble and the remedy.';
COMMENT ON COLUMN hsu.supply_alerts.line_no IS 'Place among the alerts of the pair, from 1. With pair_id it identifies the row until the next run.';

CREATE VIEW hsu.trucks AS
 SELECT delivery_schedule.vendor,
    delivery_schedule.buyer,
    delivery_schedule.currency,
    min(delivery_schedule.order_on) AS order_on,
    delivery_schedule.arrives_on,
    count(*) AS lines,
    sum(delivery_schedule.value) AS value,
        CASE
            WHEN bool_or((delivery_schedule.truck_note = 'below_minimum'::text)) THEN 'below_minimum'::text
            WHEN bool_or((delivery_schedule.truck_note = 'brought_forward'::text)) THEN 'filled_up'::text
            ELSE NULL::text
        END AS truck_note,
    bool_or(delivery_schedule.awaits_run) AS is_stale
   FROM hsu.delivery_schedule
  GROUP BY delivery_schedule.vendor, delivery_schedule.buyer, delivery_schedule.currency, delivery_schedule.arrives_on;
COMMENT ON VIEW hsu.trucks IS 'One row per vendor, buyer, currency and day with a delivery in hsu.delivery_schedule.';
COMMENT ON COLUMN hsu.trucks.vendor IS 'Who sends the truck.';
COMMENT ON COLUMN hsu.trucks.buyer IS 'Who receives it.';
COMMENT ON COLUMN hsu.trucks.currency IS 'Currency of its pairs and of value.';
COMMENT ON COLUMN hsu.trucks.order_on IS 'The earliest order_on of its proposed lines. Null where all are open.';
COMMENT ON COLUMN hsu.trucks.arrives_on IS 'The day that it arrives.';
COMMENT ON COLUMN hsu.trucks.lines IS 'Count of its deliveries, open and proposed.';
COMMENT ON COLUMN hsu.trucks.value IS 'Value of those lines that have a unit_cost, in currency. Null where none has.';
COMMENT ON COLUMN hsu.trucks.truck_note IS 'filled_up, to min_truck_value; below_minimum, where that was not possible; or null.';
COMMENT ON COLUMN hsu.trucks.is_stale IS 'True where any of its lines awaits a run.';

CREATE TABLE hsu.usage (
    product text NOT NULL,
    buyer text NOT NULL,
    used_on date NOT NULL,
    days integer DEFAULT 1 NOT NULL,
    qty double precision NOT NULL,
    CONSTRAINT days_is_from_1_to_366 CHECK (((days >= 1) AND (days <= 366))),
    CONSTRAINT qty_is_finite CHECK (((qty = (0)::double precision) OR ((abs(qty) >= (0.0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000001)::double precision) AND (abs(qty) <= ('1000000000000000'::numeric)::double precision)))),
    CONSTRAINT used_on_is_from_1900_to_2999 CHECK (((used_on >= '1900-01-01'::date) AND (used_on <= '2999-12-31'::date)))
);
COMMENT ON TABLE hsu.usage IS 'Input: what each buyer used of each product, by day or by longer period. Runs forecast demand from it. An item needs no pair.';
COMMENT ON COLUMN hsu.usage.product IS 'The product that was used, named as in hsu.pairs.';
COMMENT ON COLUMN hsu.usage.buyer IS 'Who used it, named as in hsu.pairs.';
COMMENT ON COLUMN hsu.usage.used_on IS 'The day of use, or the first day of the period.';
COMMENT ON COLUMN hsu.usage.days IS 'Length of the period that starts on used_on, from 1 to 366. The quantity is spread evenly over it.';
COMMENT ON COLUMN hsu.usage.qty IS 'Units used in the period. Negative: more came back than went out.';

CREATE TABLE hsu_internal.baseline (
    only_row boolean DEFAULT true NOT NULL,
    started_at timestamp with time zone NOT NULL,
    as_of date NOT NULL,
    window_days integer NOT NULL,
    min_lots integer NOT NULL,
    planner text NOT NULL,
    recomputed_all_at timestamp with time zone NOT NULL,
    min_months integer DEFAULT 6 NOT NULL,
    lanes_hash bigint DEFAULT 0 NOT NULL,
    feed_hashes bigint[] DEFAULT '{}'::bigint[] NOT NULL,
    has_shared_items boolean DEFAULT false NOT NULL,
    CONSTRAINT baseline_only_row_check CHECK (only_row)
);

CREATE TABLE hsu_internal.ended_sign_ins (
    sign_in text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE hsu_internal.former_names (
    pair_id bigint NOT NULL,
    product text NOT NULL,
    vendor text NOT NULL,
    buyer text NOT NULL,
    currency text NOT NULL,
    made_in xid8 DEFAULT pg_current_xact_id() NOT NULL
);

ALTER TABLE ONLY hsu_internal.former_names REPLICA IDENTITY FULL;

CREATE VIEW hsu_internal.input_triggers AS
 SELECT (t.tgrelid)::regclass AS relation,
    t.tgname AS name,
    (t.tgenabled)::text AS mode,
        CASE
            WHEN (t.tgname ~~ '%replicated%'::text) THEN 'R'::text
            WHEN ((t.tgname = ANY (ARRAY['log_changed_values'::name, 'mark_written'::name, 'mark_truncated'::name, 'drop_stock_and_pin'::name, 'drop_stock_and_pins'::name, 'keep_names_of_renamed'::name, 'keep_names_of_deleted'::name, 'keep_names_of_truncated'::name, 'record_written'::name, 'record_updated'::name, 'record_truncated'::name])) OR ((t.tgname = 'mark_updated'::name) AND (c.relname = 'pins'::name))) THEN 'A'::text
            ELSE 'O'::text
        END AS right_mode
   FROM ((pg_trigger t
     JOIN pg_class c ON ((c.oid = t.tgrelid)))
     JOIN pg_proc f ON ((f.oid = t.tgfoid)))
  WHERE ((c.relnamespace = ('hsu'::regnamespace)::oid) AND (f.pronamespace = ('hsu_internal'::regnamespace)::oid));

CREATE TABLE hsu_internal.item_marks (
    product text,
    buyer text,
    first_day date DEFAULT '-infinity'::date NOT NULL,
    made_in xid8 DEFAULT pg_current_xact_id() NOT NULL,
    source text NOT NULL
);

ALTER TABLE ONLY hsu_internal.item_marks REPLICA IDENTITY FULL;

CREATE TABLE hsu_internal.load_rows (
    load_id bigint NOT NULL,
    table_name text NOT NULL,
    step integer NOT NULL,
    pack bigint NOT NULL,
    is_new boolean NOT NULL,
    columns jsonb NOT NULL
);

CREATE TABLE hsu_internal.marks (
    pair_id bigint,
    made_in xid8 DEFAULT pg_current_xact_id() NOT NULL,
    source text NOT NULL
);

ALTER TABLE ONLY hsu_internal.marks REPLICA IDENTITY FULL;

CREATE TABLE hsu_internal.merged_rows (
    rename_id integer NOT NULL,
    table_name text NOT NULL,
    key text[] NOT NULL
);

ALTER TABLE ONLY hsu_internal.merged_rows REPLICA IDENTITY FULL;

CREATE TABLE hsu_internal.migrations (
    schemaversionsid integer NOT NULL,
    scriptname character varying(255) NOT NULL,
    applied timestamp without time zone NOT NULL
);

CREATE SEQUENCE hsu_internal.migrations_schemaversionsid_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE hsu_internal.migrations_schemaversionsid_seq OWNED BY hsu_internal.migrations.schemaversionsid;

CREATE TABLE hsu_internal.page_secret (
    only_row boolean DEFAULT true NOT NULL,
    secret bytea DEFAULT (uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid())) NOT NULL,
    CONSTRAINT page_secret_only_row_check CHECK (only_row)
);

CREATE UNLOGGED TABLE hsu_internal.pair_claims (
    pair_id bigint NOT NULL,
    table_name name NOT NULL
);

CREATE TABLE hsu_internal.renames (
    rename_id integer NOT NULL,
    after_load_id bigint NOT NULL,
    column_name text NOT NULL,
    old_name text NOT NULL,
    new_name text NOT NULL
);

ALTER TABLE hsu_internal.runs ALTER COLUMN run_id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME hsu_internal.runs_run_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE VIEW hsu_internal.supply_digests AS
 SELECT stock.pair_id,
    hash_record_extended(ROW(stock.pair_id, stock.counted_on, stock.on_hand, stock.on_order, stock.uncalled_qty), (0)::bigint) AS digest
   FROM hsu.stock
UNION ALL
 SELECT open_orders.pair_id,
    hash_record_extended(ROW(open_orders.pair_id, open_orders.order_ref, open_orders.due_on, open_orders.open_qty), (1)::bigint) AS digest
   FROM hsu.open_orders;

CREATE TABLE hsu_internal.used_defaults (
    valid_from timestamp with time zone NOT NULL,
    valid_to timestamp with time zone,
    vendor text,
    buyer text,
    currency text,
    input text NOT NULL,
    value double precision NOT NULL,
    times text
);

ALTER TABLE ONLY hsu_internal.used_defaults REPLICA IDENTITY FULL;

CREATE TABLE hsu_internal.vendor_totals (
    vendor text NOT NULL,
    currency text NOT NULL,
    pairs bigint NOT NULL,
    total_cost double precision NOT NULL,
    independent_cost double precision NOT NULL,
    savings double precision NOT NULL,
    savings_vs_batching_vendor double precision,
    quality_cost double precision,
    pairs_vs_current bigint,
    savings_vs_current double precision,
    peak double precision,
    buyer_savings double precision,
    buyer_savings_vs_current double precision
);

ALTER TABLE ONLY hsu_internal.vendor_totals REPLICA IDENTITY FULL;

ALTER TABLE ONLY hsu_internal.migrations ALTER COLUMN schemaversionsid SET DEFAULT nextval('hsu_internal.migrations_schemaversionsid_seq'::regclass);

ALTER TABLE ONLY hsu.closed_days
    ADD CONSTRAINT closed_days_vendor_buyer_closed_from_key UNIQUE NULLS NOT DISTINCT (vendor, buyer, closed_from);

ALTER TABLE ONLY hsu.defaults
    ADD CONSTRAINT defaults_vendor_buyer_currency_input_key UNIQUE NULLS NOT DISTINCT (vendor, buyer, currency, input);

ALTER TABLE ONLY hsu.inspections
    ADD CONSTRAINT inspections_pkey PRIMARY KEY (pair_id, lot_ref);

ALTER TABLE ONLY hsu.lanes
    ADD CONSTRAINT lanes_vendor_buyer_currency_key UNIQUE NULLS NOT DISTINCT (vendor, buyer, currency);

ALTER TABLE ONLY hsu.open_orders
    ADD CONSTRAINT open_orders_pkey PRIMARY KEY (pair_id, order_ref, due_on);

ALTER TABLE ONLY hsu.own_forecasts
    ADD CONSTRAINT own_forecasts_pkey PRIMARY KEY (product, buyer, month);

ALTER TABLE ONLY hsu.pairs
    ADD CONSTRAINT pairs_pkey PRIMARY KEY (pair_id);

ALTER TABLE ONLY hsu.pairs
    ADD CONSTRAINT pairs_product_vendor_buyer_key UNIQUE (product, vendor, buyer);

ALTER TABLE ONLY hsu.pins
    ADD CONSTRAINT pins_pkey PRIMARY KEY (pair_id);

ALTER TABLE ONLY hsu.stock
    ADD CONSTRAINT stock_pkey PRIMARY KEY (pair_id);

ALTER TABLE ONLY hsu.usage
    ADD CONSTRAINT usage_pkey PRIMARY KEY (product, buyer, used_on) INCLUDE (days, qty);

ALTER TABLE ONLY hsu_internal.migrations
    ADD CONSTRAINT "PK_migrations_Id" PRIMARY KEY (schemaversionsid);

ALTER TABLE ONLY hsu_internal.alerts
    ADD CONSTRAINT alerts_pkey PRIMARY KEY (pair_id, line_no);

ALTER TABLE ONLY hsu_internal.baseline
    ADD CONSTRAINT baseline_pkey PRIMARY KEY (only_row);

ALTER TABLE ONLY hsu_internal.deleted_pairs
    ADD CONSTRAINT deleted_pairs_pkey PRIMARY KEY (pair_id);

ALTER TABLE ONLY hsu_internal.ended_sign_ins
    ADD CONSTRAINT ended_sign_ins_pkey PRIMARY KEY (sign_in);

ALTER TABLE ONLY hsu_internal.exceptions
    ADD CONSTRAINT exceptions_pkey PRIMARY KEY (pair_id);

ALTER TABLE ONLY hsu_internal.forecasts
    ADD CONSTRAINT forecasts_pkey PRIMARY KEY (product, buyer);

ALTER TABLE ONLY hsu_internal.input_log
    ADD CONSTRAINT input_log_pkey PRIMARY KEY (pair_id, changed_at, input);

ALTER TABLE ONLY hsu_internal.lane_plans
    ADD CONSTRAINT lane_plans_pkey PRIMARY KEY (vendor, buyer, currency);

ALTER TABLE ONLY hsu_internal.load_rows
    ADD CONSTRAINT load_rows_pkey PRIMARY KEY (load_id, step, pack);

ALTER TABLE ONLY hsu_internal.loads
    ADD CONSTRAINT loads_pkey PRIMARY KEY (load_id);

ALTER TABLE ONLY hsu_internal.order_changes
    ADD CONSTRAINT order_changes_pkey PRIMARY KEY (run_id, pair_id);

ALTER TABLE ONLY hsu_internal.page_secret
    ADD CONSTRAINT page_secret_pkey PRIMARY KEY (only_row);

ALTER TABLE ONLY hsu_internal.pair_claims
    ADD CONSTRAINT pair_claims_pkey PRIMARY KEY (pair_id, table_name);

ALTER TABLE ONLY hsu_internal.past_plans
    ADD CONSTRAINT past_plans_pkey PRIMARY KEY (pair_id, run_id);

ALTER TABLE ONLY hsu_internal.plans
    ADD CONSTRAINT plans_pkey PRIMARY KEY (pair_id) INCLUDE (fingerprint);

ALTER TABLE ONLY hsu_internal.renames
    ADD CONSTRAINT renames_pkey PRIMARY KEY (rename_id);

ALTER TABLE ONLY hsu_internal.run_totals
    ADD CONSTRAINT run_totals_pkey PRIMARY KEY (run_id, currency);

ALTER TABLE ONLY hsu_internal.runs
    ADD CONSTRAINT runs_pkey PRIMARY KEY (run_id);

ALTER TABLE ONLY hsu_internal.runs
    ADD CONSTRAINT runs_retry_of_key UNIQUE (retry_of);

ALTER TABLE ONLY hsu_internal.runs
    ADD CONSTRAINT runs_scheduled_for_key UNIQUE (scheduled_for);

ALTER TABLE ONLY hsu_internal.schedules
    ADD CONSTRAINT schedules_pkey PRIMARY KEY (pair_id);

ALTER TABLE ONLY hsu_internal.warnings
    ADD CONSTRAINT warnings_pkey PRIMARY KEY (pair_id, code) INCLUDE (fingerprint);

CREATE INDEX inspections_by_date ON hsu.inspections USING btree (inspected_on);

CREATE INDEX inspections_by_pair ON hsu.inspections USING btree (pair_id, inspected_on) INCLUDE (received_qty, rejected_qty, false_reject_qty, returned_qty, ordered_on);

CREATE INDEX pairs_with_quality_since ON hsu.pairs USING btree (pair_id) INCLUDE (quality_since) WHERE (quality_since IS NOT NULL);

CREATE INDEX usage_by_buyer ON hsu.usage USING btree (buyer, days, used_on);

CREATE INDEX deleted_pairs_product_vendor_buyer_idx ON hsu_internal.deleted_pairs USING btree (product, vendor, buyer);

CREATE INDEX input_log_unseen ON hsu_internal.input_log USING btree (pair_id) WHERE (seen_at IS NULL);

CREATE INDEX item_marks_product_idx ON hsu_internal.item_marks USING btree (product);

CREATE INDEX marks_pair_id_idx ON hsu_internal.marks USING btree (pair_id);

CREATE INDEX order_changes_pair_id_idx ON hsu_internal.order_changes USING btree (pair_id);

CREATE INDEX pair_events_pair_ids_idx ON hsu_internal.pair_events USING gist (pair_ids);

CREATE INDEX runs_full_successes ON hsu_internal.runs USING btree (finished_at) WHERE ((status = 'succeeded'::text) AND (COALESCE(product, vendor, buyer) IS NULL));

CREATE INDEX runs_held ON hsu_internal.runs USING btree (finished_at) WHERE is_held;

CREATE UNIQUE INDEX runs_one_request_per_scope ON hsu_internal.runs USING btree ((ARRAY[product, vendor, buyer]), is_forced) WHERE ((status = 'queued'::text) AND (trigger = ANY (ARRAY['sql'::text, 'http'::text])) AND (attempt = 1));

CREATE INDEX runs_unfinished ON hsu_internal.runs USING btree (run_id) WHERE (status = ANY (ARRAY['queued'::text, 'running'::text]));

CREATE INDEX schedules_not_plain ON hsu_internal.schedules USING btree (pair_id) WHERE (NOT is_plain);

CREATE INDEX schedules_sharing_a_count ON hsu_internal.schedules USING btree (pair_id) WHERE shares_count;

CREATE TRIGGER catch_up_pair_ids BEFORE INSERT ON hsu.pairs FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.catch_up_pair_ids();

CREATE TRIGGER claim_other_pair AFTER UPDATE OF pair_id ON hsu.open_orders FOR EACH ROW WHEN ((old.pair_id <> new.pair_id)) EXECUTE FUNCTION hsu_internal.claim_pairs();

CREATE TRIGGER claim_other_pair AFTER UPDATE OF pair_id ON hsu.pins FOR EACH ROW WHEN ((old.pair_id <> new.pair_id)) EXECUTE FUNCTION hsu_internal.claim_pairs();

CREATE TRIGGER claim_other_pair AFTER UPDATE OF pair_id ON hsu.stock FOR EACH ROW WHEN ((old.pair_id <> new.pair_id)) EXECUTE FUNCTION hsu_internal.claim_pairs();

CREATE TRIGGER claim_pairs AFTER INSERT ON hsu.open_orders REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.claim_pairs();

CREATE TRIGGER claim_pairs AFTER INSERT ON hsu.pins REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.claim_pairs();

CREATE TRIGGER claim_pairs AFTER INSERT ON hsu.stock REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.claim_pairs();

CREATE TRIGGER drop_stock_and_pin AFTER DELETE ON hsu.pairs FOR EACH ROW EXECUTE FUNCTION hsu_internal.drop_stock_and_pins();

ALTER TABLE hsu.pairs ENABLE ALWAYS TRIGGER drop_stock_and_pin;

CREATE TRIGGER drop_stock_and_pins AFTER TRUNCATE ON hsu.pairs FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.drop_stock_and_pins();

ALTER TABLE hsu.pairs ENABLE ALWAYS TRIGGER drop_stock_and_pins;

CREATE TRIGGER follow_replicated_rows AFTER INSERT OR DELETE ON hsu.pairs FOR EACH ROW EXECUTE FUNCTION hsu_internal.follow_replicated_pairs();

ALTER TABLE hsu.pairs ENABLE REPLICA TRIGGER follow_replicated_rows;

CREATE TRIGGER follow_replicated_truncate BEFORE TRUNCATE ON hsu.pairs FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.follow_replicated_pairs();

ALTER TABLE hsu.pairs ENABLE REPLICA TRIGGER follow_replicated_truncate;

CREATE TRIGGER forget_restored_pairs AFTER INSERT ON hsu.pairs REFERENCING NEW TABLE AS inserted FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.forget_restored_pairs();

CREATE TRIGGER keep_deleted AFTER DELETE ON hsu.closed_days REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('old_rows');

CREATE TRIGGER keep_deleted AFTER DELETE ON hsu.defaults REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('old_rows');

CREATE TRIGGER keep_deleted AFTER DELETE ON hsu.inspections REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('old_rows');

CREATE TRIGGER keep_deleted AFTER DELETE ON hsu.lanes REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('old_rows');

CREATE TRIGGER keep_deleted AFTER DELETE ON hsu.open_orders REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('old_rows');

CREATE TRIGGER keep_deleted AFTER DELETE ON hsu.own_forecasts REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('old_rows');

CREATE TRIGGER keep_deleted AFTER DELETE ON hsu.pairs REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('old_rows');

CREATE TRIGGER keep_deleted AFTER DELETE ON hsu.pins REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('old_rows');

CREATE TRIGGER keep_deleted AFTER DELETE ON hsu.stock REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('old_rows');

CREATE TRIGGER keep_deleted AFTER DELETE ON hsu.usage REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('old_rows');

CREATE TRIGGER keep_inserted AFTER INSERT ON hsu.closed_days REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('new_rows');

CREATE TRIGGER keep_inserted AFTER INSERT ON hsu.defaults REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('new_rows');

CREATE TRIGGER keep_inserted AFTER INSERT ON hsu.inspections REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('new_rows');

CREATE TRIGGER keep_inserted AFTER INSERT ON hsu.lanes REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('new_rows');

CREATE TRIGGER keep_inserted AFTER INSERT ON hsu.open_orders REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('new_rows');

CREATE TRIGGER keep_inserted AFTER INSERT ON hsu.own_forecasts REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('new_rows');

CREATE TRIGGER keep_inserted AFTER INSERT ON hsu.pairs REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('new_rows');

CREATE TRIGGER keep_inserted AFTER INSERT ON hsu.pins REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('new_rows');

CREATE TRIGGER keep_inserted AFTER INSERT ON hsu.stock REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('new_rows');

CREATE TRIGGER keep_inserted AFTER INSERT ON hsu.usage REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('new_rows');

CREATE TRIGGER keep_names_of_deleted AFTER DELETE ON hsu.pairs FOR EACH ROW EXECUTE FUNCTION hsu_internal.keep_former_names();

ALTER TABLE hsu.pairs ENABLE ALWAYS TRIGGER keep_names_of_deleted;

CREATE TRIGGER keep_names_of_renamed AFTER UPDATE OF product, vendor, buyer, currency ON hsu.pairs FOR EACH ROW WHEN (((old.product <> new.product) OR (old.vendor <> new.vendor) OR (old.buyer <> new.buyer) OR (old.currency <> new.currency))) EXECUTE FUNCTION hsu_internal.keep_former_names();

ALTER TABLE hsu.pairs ENABLE ALWAYS TRIGGER keep_names_of_renamed;

CREATE TRIGGER keep_names_of_truncated BEFORE TRUNCATE ON hsu.pairs FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.keep_former_names();

ALTER TABLE hsu.pairs ENABLE ALWAYS TRIGGER keep_names_of_truncated;

CREATE TRIGGER keep_pair_id BEFORE UPDATE OF pair_id ON hsu.pairs FOR EACH ROW WHEN ((old.pair_id <> new.pair_id)) EXECUTE FUNCTION hsu_internal.keep_pair_ids();

CREATE TRIGGER keep_updated AFTER UPDATE ON hsu.closed_days REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('old_rows', 'new_rows');

CREATE TRIGGER keep_updated AFTER UPDATE ON hsu.defaults REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('old_rows', 'new_rows');

CREATE TRIGGER keep_updated AFTER UPDATE ON hsu.inspections REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('old_rows', 'new_rows');

CREATE TRIGGER keep_updated AFTER UPDATE ON hsu.lanes REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('old_rows', 'new_rows');

CREATE TRIGGER keep_updated AFTER UPDATE ON hsu.open_orders REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('old_rows', 'new_rows');

CREATE TRIGGER keep_updated AFTER UPDATE ON hsu.own_forecasts REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('old_rows', 'new_rows');

CREATE TRIGGER keep_updated AFTER UPDATE ON hsu.pairs REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('old_rows', 'new_rows');

CREATE TRIGGER keep_updated AFTER UPDATE ON hsu.pins REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('old_rows', 'new_rows');

CREATE TRIGGER keep_updated AFTER UPDATE ON hsu.stock REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('old_rows', 'new_rows');

CREATE TRIGGER keep_updated AFTER UPDATE ON hsu.usage REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN ((current_setting('hsu.load_id'::text, true) <> ''::text)) EXECUTE FUNCTION hsu_internal.keep_load_rows('old_rows', 'new_rows');

CREATE TRIGGER log_changed_values AFTER UPDATE ON hsu.pairs FOR EACH ROW WHEN ((old.* *<> new.*)) EXECUTE FUNCTION hsu_internal.log_changed_values();

ALTER TABLE hsu.pairs ENABLE ALWAYS TRIGGER log_changed_values;

CREATE TRIGGER mark_deleted AFTER DELETE ON hsu.inspections REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.mark_written_rows();

CREATE TRIGGER mark_deleted AFTER DELETE ON hsu.own_forecasts REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.mark_written_items();

CREATE TRIGGER mark_deleted AFTER DELETE ON hsu.usage REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.mark_written_items();

CREATE TRIGGER mark_inserted AFTER INSERT ON hsu.inspections REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.mark_written_rows();

CREATE TRIGGER mark_inserted AFTER INSERT ON hsu.own_forecasts REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.mark_written_items();

CREATE TRIGGER mark_inserted AFTER INSERT ON hsu.pairs REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.mark_written_rows();

CREATE TRIGGER mark_inserted AFTER INSERT ON hsu.usage REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.mark_written_items();

CREATE TRIGGER mark_replicated AFTER INSERT OR DELETE OR UPDATE ON hsu.inspections FOR EACH ROW EXECUTE FUNCTION hsu_internal.mark_written_row();

ALTER TABLE hsu.inspections ENABLE REPLICA TRIGGER mark_replicated;

CREATE TRIGGER mark_replicated AFTER INSERT OR DELETE OR UPDATE ON hsu.own_forecasts FOR EACH ROW EXECUTE FUNCTION hsu_internal.mark_written_item();

ALTER TABLE hsu.own_forecasts ENABLE REPLICA TRIGGER mark_replicated;

CREATE TRIGGER mark_replicated AFTER INSERT OR DELETE OR UPDATE ON hsu.usage FOR EACH ROW EXECUTE FUNCTION hsu_internal.mark_written_item();

ALTER TABLE hsu.usage ENABLE REPLICA TRIGGER mark_replicated;

CREATE TRIGGER mark_truncated AFTER TRUNCATE ON hsu.inspections FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.mark_written_row();

ALTER TABLE hsu.inspections ENABLE ALWAYS TRIGGER mark_truncated;

CREATE TRIGGER mark_truncated AFTER TRUNCATE ON hsu.own_forecasts FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.mark_written_item();

ALTER TABLE hsu.own_forecasts ENABLE ALWAYS TRIGGER mark_truncated;

CREATE TRIGGER mark_truncated AFTER TRUNCATE ON hsu.pins FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.mark_written_row();

ALTER TABLE hsu.pins ENABLE ALWAYS TRIGGER mark_truncated;

CREATE TRIGGER mark_truncated AFTER TRUNCATE ON hsu.usage FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.mark_written_item();

ALTER TABLE hsu.usage ENABLE ALWAYS TRIGGER mark_truncated;

CREATE TRIGGER mark_updated AFTER UPDATE ON hsu.inspections REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.mark_written_rows();

CREATE TRIGGER mark_updated AFTER UPDATE ON hsu.own_forecasts REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.mark_written_items();

CREATE TRIGGER mark_updated AFTER UPDATE ON hsu.pins FOR EACH ROW WHEN (((old.pair_id <> new.pair_id) OR (old.deliveries IS DISTINCT FROM new.deliveries) OR (old.delivery_qty IS DISTINCT FROM new.delivery_qty) OR (old.until IS DISTINCT FROM new.until))) EXECUTE FUNCTION hsu_internal.mark_written_row();

ALTER TABLE hsu.pins ENABLE ALWAYS TRIGGER mark_updated;

CREATE TRIGGER mark_updated AFTER UPDATE ON hsu.usage REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.mark_written_items();

CREATE TRIGGER mark_written AFTER INSERT OR DELETE ON hsu.pins FOR EACH ROW EXECUTE FUNCTION hsu_internal.mark_written_row();

ALTER TABLE hsu.pins ENABLE ALWAYS TRIGGER mark_written;

CREATE TRIGGER record_added AFTER INSERT ON hsu.pairs REFERENCING NEW TABLE AS written FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.record_pairs();

CREATE TRIGGER record_deleted AFTER DELETE ON hsu.pairs REFERENCING OLD TABLE AS written FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.record_pairs();

CREATE TRIGGER record_replicated AFTER INSERT OR DELETE ON hsu.pairs FOR EACH ROW EXECUTE FUNCTION hsu_internal.record_pairs();

ALTER TABLE hsu.pairs ENABLE REPLICA TRIGGER record_replicated;

CREATE TRIGGER record_truncated BEFORE TRUNCATE ON hsu.pins FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.record_pins();

ALTER TABLE hsu.pins ENABLE ALWAYS TRIGGER record_truncated;

CREATE TRIGGER record_updated AFTER UPDATE ON hsu.pins FOR EACH ROW WHEN (((old.pair_id <> new.pair_id) OR (old.deliveries IS DISTINCT FROM new.deliveries) OR (old.delivery_qty IS DISTINCT FROM new.delivery_qty) OR (old.until IS DISTINCT FROM new.until) OR (old.reason IS DISTINCT FROM new.reason))) EXECUTE FUNCTION hsu_internal.record_pins();

ALTER TABLE hsu.pins ENABLE ALWAYS TRIGGER record_updated;

CREATE TRIGGER record_written AFTER INSERT OR DELETE ON hsu.pins FOR EACH ROW EXECUTE FUNCTION hsu_internal.record_pins();

ALTER TABLE hsu.pins ENABLE ALWAYS TRIGGER record_written;

CREATE TRIGGER refuse_truncate BEFORE TRUNCATE ON hsu.pairs FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.keep_pair_ids();

CREATE TRIGGER release_pairs AFTER DELETE ON hsu.pairs REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.release_pairs();

CREATE TRIGGER remember_deleted_pairs AFTER DELETE ON hsu.pairs REFERENCING OLD TABLE AS deleted FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.remember_deleted_pairs();

CREATE TRIGGER require_pair AFTER INSERT OR UPDATE OF pair_id ON hsu.open_orders FOR EACH ROW EXECUTE FUNCTION hsu_internal.require_pair();

CREATE TRIGGER require_pair AFTER INSERT OR UPDATE OF pair_id ON hsu.pins FOR EACH ROW EXECUTE FUNCTION hsu_internal.require_pair();

CREATE TRIGGER require_pair AFTER INSERT OR UPDATE OF pair_id ON hsu.stock FOR EACH ROW EXECUTE FUNCTION hsu_internal.require_pair();

CREATE TRIGGER catch_up_run_ids BEFORE INSERT ON hsu_internal.runs FOR EACH ROW EXECUTE FUNCTION hsu_internal.catch_up_run_ids();

CREATE TRIGGER note_inputs BEFORE INSERT OR UPDATE OF status ON hsu_internal.runs FOR EACH ROW WHEN ((new.status = 'running'::text)) EXECUTE FUNCTION hsu_internal.note_inputs();

ALTER TABLE ONLY hsu.inspections
    ADD CONSTRAINT inspections_pair_id_fkey FOREIGN KEY (pair_id) REFERENCES hsu.pairs(pair_id) ON DELETE RESTRICT;

ALTER TABLE ONLY hsu_internal.load_rows
    ADD CONSTRAINT load_rows_load_id_fkey FOREIGN KEY (load_id) REFERENCES hsu_internal.loads(load_id) ON DELETE CASCADE;

ALTER TABLE ONLY hsu_internal.merged_rows
    ADD CONSTRAINT merged_rows_rename_id_fkey FOREIGN KEY (rename_id) REFERENCES hsu_internal.renames(rename_id) ON DELETE CASCADE;

ALTER TABLE ONLY hsu_internal.run_totals
    ADD CONSTRAINT run_totals_run_id_fkey FOREIGN KEY (run_id) REFERENCES hsu_internal.runs(run_id) ON DELETE CASCADE;
