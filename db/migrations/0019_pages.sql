-- What the pages need to remember: sign-ins that have ended, what a held run saw, and the events in a pair's life.

-- A cookie stays valid by its signature until it expires, so every worker must know which ones were signed out.
create table hsu_internal.ended_sign_ins (
    sign_in    text primary key,
    expires_at timestamptz not null
);

-- Adding, deleting, pinning and unpinning. hsu.input_history keeps to changed values, as its readers expect.
create table hsu_internal.pair_events (
    -- A load gives its new pairs consecutive ids, so a million of them take one row.
    pair_ids     int8range not null,
    happened_at  timestamptz not null default clock_timestamp(),
    changed_by   text not null
        default concat_ws(' as ', nullif(current_setting('hsu.changed_through', true), ''), session_user),
    event        text not null,
    deliveries   integer,
    delivery_qty double precision,
    until        date,
    reason       text,
    pinned_by    text
);

alter table hsu_internal.pair_events replica identity full;
create index on hsu_internal.pair_events using gist (pair_ids);

create function hsu_internal.record_pairs() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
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

create trigger record_added after insert on hsu.pairs referencing new table as written
for each statement execute function hsu_internal.record_pairs();
create trigger record_deleted after delete on hsu.pairs referencing old table as written
for each statement execute function hsu_internal.record_pairs();

-- A subscription fires no statement triggers.
create trigger record_replicated after insert or delete on hsu.pairs
for each row execute function hsu_internal.record_pairs();
alter table hsu.pairs enable replica trigger record_replicated;

create function hsu_internal.record_pins() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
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

create trigger record_written after insert or delete on hsu.pins
for each row execute function hsu_internal.record_pins();
create trigger record_updated after update on hsu.pins
for each row when (old.pair_id <> new.pair_id or old.deliveries is distinct from new.deliveries
                   or old.delivery_qty is distinct from new.delivery_qty or old.until is distinct from new.until
                   or old.reason is distinct from new.reason)
execute function hsu_internal.record_pins();
create trigger record_truncated before truncate on hsu.pins
for each statement execute function hsu_internal.record_pins();
alter table hsu.pins
    enable always trigger record_written, enable always trigger record_updated, enable always trigger record_truncated;

-- The bounds repeat what @> says, so that the join can start from either side and use an index on the other.
create view hsu.pair_events as
select n.pair_id, n.product, n.vendor, n.buyer, n.currency, e.happened_at, e.changed_by, e.event,
       e.deliveries, e.delivery_qty, e.until, e.reason, e.pinned_by
from hsu_internal.pair_events e
join hsu_internal.pair_names n
  on e.pair_ids @> n.pair_id and n.pair_id >= lower(e.pair_ids) and n.pair_id < upper(e.pair_ids);

comment on view hsu.pair_events is 'One row each time that a pair was added, deleted, pinned or unpinned.';
comment on column hsu.pair_events.pair_id is 'Identifier of the pair in hsu.pairs.';
comment on column hsu.pair_events.product is 'Product name or code.';
comment on column hsu.pair_events.vendor is 'Who makes the product.';
comment on column hsu.pair_events.buyer is 'Who receives and screens the product.';
comment on column hsu.pair_events.currency is 'Currency of the pair.';
comment on column hsu.pair_events.happened_at is 'When the row of hsu.pairs or hsu.pins was written.';
comment on column hsu.pair_events.changed_by is 'Who wrote it, as in hsu.input_history.';
comment on column hsu.pair_events.event is 'added, deleted, pinned or unpinned.';
comment on column hsu.pair_events.deliveries is 'The count of deliveries of the pin that was set or lifted. Null where it was free, or for another event.';
comment on column hsu.pair_events.delivery_qty is 'The size of a delivery of that pin, in units. Null likewise.';
comment on column hsu.pair_events.until is 'The last day of that pin. Null: for good.';
comment on column hsu.pair_events.reason is 'The reason that was given for that pin. Null without one.';
comment on column hsu.pair_events.pinned_by is 'Who set that pin. Null for another event.';

-- The Force button approves what one held run showed. So each run notes the state of the inputs as it starts, and a
-- run that forces it passes the guard only while they are still the same.
alter table hsu_internal.runs
    add inputs_snapshot text,
    add rules_hash      numeric,
    add forces          bigint;

-- Defaults and lanes are not logged, so they are compared.
create function hsu_internal.hash_rules() returns numeric
language sql stable set search_path = pg_catalog, pg_temp set extra_float_digits = 1 as $$
    select coalesce(sum(hashtextextended(rule, 0)), 0)
    from (select (vendor, buyer, currency, input, value, times)::text from hsu.defaults
          union all
          select (vendor, buyer, currency, weekdays, truck_cost, every_weeks, min_truck_value)::text from hsu.lanes
    ) rules (rule)
$$;

-- Whether a run now would publish changes that were made after this one started. True where that is not known.
create function hsu_internal.inputs_changed_since(_run_id bigint) returns boolean
language sql stable set search_path = pg_catalog, pg_temp as $$
    select not exists (
        select from hsu_internal.runs
        where run_id = _run_id and rules_hash = hsu_internal.hash_rules() and not exists (
            select from (select made_in from hsu_internal.input_log where seen_at is null
                         union all select made_in from hsu_internal.marks where source <> 'runs'
                         union all select made_in from hsu_internal.item_marks where source <> 'runs'
                         union all select made_in from hsu_internal.former_names) change
            where not hsu_internal.was_seen(made_in, inputs_snapshot::pg_snapshot)))
$$;

create function hsu_internal.note_inputs() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
begin
    new.inputs_snapshot := pg_current_snapshot()::text;
    new.rules_hash := hsu_internal.hash_rules();
    new.forces := coalesce(new.forces, (select forces from hsu_internal.runs where run_id = new.retry_of));
    if new.forces is not null and hsu_internal.inputs_changed_since(new.forces) then
        new.is_forced := false;
    end if;
    return new;
end $$;

create trigger note_inputs before insert or update of status on hsu_internal.runs
for each row when (new.status = 'running') execute function hsu_internal.note_inputs();

revoke execute on function
    hsu_internal.record_pairs, hsu_internal.record_pins, hsu_internal.hash_rules, hsu_internal.inputs_changed_since,
    hsu_internal.note_inputs
from public;
