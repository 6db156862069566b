-- Format 2, as commit c5901e7 leaves it. Made by scripts/dump-release. Never edit it.
CREATE ROLE hsu_analyst;
CREATE ROLE hsu_approver;
CREATE ROLE hsu_operator;
CREATE ROLE hsu_planner;
CREATE ROLE hsu_reader;
CREATE ROLE hsu_writer;
GRANT hsu_operator TO hsu_approver;
GRANT hsu_reader TO hsu_analyst;
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA analysis;
ALTER SCHEMA analysis OWNER TO hsu_analyst;
CREATE SCHEMA hsu;
ALTER SCHEMA hsu OWNER TO hsu_owner;
CREATE SCHEMA hsu_internal;
ALTER SCHEMA hsu_internal OWNER TO hsu_owner;
CREATE SCHEMA hsu_quartz;
ALTER SCHEMA hsu_quartz OWNER TO hsu_owner;
CREATE FUNCTION hsu.force_run(product text DEFAULT NULL::text, vendor text DEFAULT NULL::text, buyer text DEFAULT NULL::text) RETURNS bigint
    LANGUAGE sql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
    select hsu_internal.queue_run('sql', session_user::text, product, vendor, buyer, true)
$$;
ALTER FUNCTION hsu.force_run(product text, vendor text, buyer text) OWNER TO hsu_owner;
COMMENT ON FUNCTION hsu.force_run(product text, vendor text, buyer text) IS 'As hsu.request_run, for a run that publishes however many plans it upsets.';
CREATE FUNCTION hsu.request_run(product text DEFAULT NULL::text, vendor text DEFAULT NULL::text, buyer text DEFAULT NULL::text) RETURNS bigint
    LANGUAGE sql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
    select hsu_internal.queue_run('sql', session_user::text, product, vendor, buyer)
$$;
ALTER FUNCTION hsu.request_run(product text, vendor text, buyer text) OWNER TO hsu_owner;
COMMENT ON FUNCTION hsu.request_run(product text, vendor text, buyer text) IS 'Queues a run of all pairs, or of those that match, and returns its run_id. Equal waiting requests share a run.';
CREATE FUNCTION hsu_internal.bounded(x double precision) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (abs(x) < (0.0000000000000000000000000000000000000000000000000000000000000000000001)::double precision) THEN (0)::double precision WHEN (abs(x) > ('10000000000000000000000000000000000000000000000000000000000000000000000'::numeric)::double precision) THEN (sign(x) * ('10000000000000000000000000000000000000000000000000000000000000000000000'::numeric)::double precision) ELSE x END;
ALTER FUNCTION hsu_internal.bounded(x double precision) OWNER TO hsu_owner;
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
ALTER FUNCTION hsu_internal.catch_up_pair_ids() OWNER TO hsu_owner;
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
ALTER FUNCTION hsu_internal.catch_up_run_ids() OWNER TO hsu_owner;
CREATE FUNCTION hsu_internal.drop_stock_and_pins() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
begin
    if tg_op = 'DELETE' then
        delete from hsu.stock where pair_id = old.pair_id;
        delete from hsu.pins where pair_id = old.pair_id;
    else
        delete from hsu.stock;
        delete from hsu.pins;
    end if;
    return null;
end $$;
ALTER FUNCTION hsu_internal.drop_stock_and_pins() OWNER TO hsu_owner;
CREATE FUNCTION hsu_internal.finite(x double precision) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (abs(x) < 'Infinity'::double precision) THEN x ELSE NULL::double precision END;
ALTER FUNCTION hsu_internal.finite(x double precision) OWNER TO hsu_owner;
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
ALTER FUNCTION hsu_internal.follow_replicated_pairs() OWNER TO hsu_owner;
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
ALTER FUNCTION hsu_internal.forget_restored_pairs() OWNER TO hsu_owner;
CREATE FUNCTION hsu_internal.half(x double precision) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN (abs(x) = '5e-324'::double precision) THEN (0)::double precision ELSE (x / (2)::double precision) END;
ALTER FUNCTION hsu_internal.half(x double precision) OWNER TO hsu_owner;
CREATE FUNCTION hsu_internal.is_being_mirrored() RETURNS boolean
    LANGUAGE sql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
    select current_setting('session_replication_role') = 'replica'
       and exists (select from pg_subscription_rel where srrelid = 'hsu_internal.deleted_pairs'::regclass)
$$;
ALTER FUNCTION hsu_internal.is_being_mirrored() OWNER TO hsu_owner;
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
ALTER FUNCTION hsu_internal.keep_pair_ids() OWNER TO hsu_owner;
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
ALTER FUNCTION hsu_internal.log_changed_values() OWNER TO hsu_owner;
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
ALTER FUNCTION hsu_internal.mark_written_row() OWNER TO hsu_owner;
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
ALTER FUNCTION hsu_internal.mark_written_rows() OWNER TO hsu_owner;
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
ALTER FUNCTION hsu_internal.queue_run(_trigger text, _requested_by text, _product text, _vendor text, _buyer text, _is_forced boolean) OWNER TO hsu_owner;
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
ALTER FUNCTION hsu_internal.remember_deleted_pairs() OWNER TO hsu_owner;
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
ALTER FUNCTION hsu_internal.require_pair() OWNER TO hsu_owner;
CREATE FUNCTION hsu_internal.scaled(factor double precision, base double precision) RETURNS double precision
    LANGUAGE plpgsql IMMUTABLE STRICT COST 2 PARALLEL SAFE
    AS $$
begin
    return case
        when not abs(base) < 'infinity' then null
        when factor = 0 or base = 0 then factor * base
        when ln(factor) + ln(abs(base)) between -744 and 709.78 then factor * base
        when ln(factor) + ln(abs(base)) < 0 then 0 end;
end $$;
ALTER FUNCTION hsu_internal.scaled(factor double precision, base double precision) OWNER TO hsu_owner;
CREATE FUNCTION hsu_internal.was_seen(made_in xid8, snapshot pg_snapshot) RETURNS boolean
    LANGUAGE sql STABLE
    RETURN (pg_visible_in_snapshot(made_in, snapshot) OR (made_in >= pg_snapshot_xmax(pg_current_snapshot())));
ALTER FUNCTION hsu_internal.was_seen(made_in xid8, snapshot pg_snapshot) OWNER TO hsu_owner;
SET default_tablespace = '';
SET default_table_access_method = heap;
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
    quality_since date
);
ALTER TABLE hsu.pairs OWNER TO hsu_owner;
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
CREATE TABLE hsu_internal.deleted_pairs (
    pair_id bigint NOT NULL,
    product text NOT NULL,
    vendor text NOT NULL,
    buyer text NOT NULL,
    currency text NOT NULL
);
ALTER TABLE hsu_internal.deleted_pairs OWNER TO hsu_owner;
CREATE TABLE hsu_internal.exceptions (
    pair_id bigint NOT NULL,
    run_id bigint NOT NULL,
    fingerprint bigint NOT NULL,
    code text NOT NULL,
    message text NOT NULL,
    since timestamp with time zone NOT NULL
);
ALTER TABLE hsu_internal.exceptions OWNER TO hsu_owner;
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
ALTER TABLE hsu_internal.pair_names OWNER TO hsu_owner;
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
    is_new boolean
)
WITH (autovacuum_vacuum_scale_factor='0.005');
ALTER TABLE hsu_internal.plans OWNER TO hsu_owner;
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
    (v.current_cost - t.total_cost) AS savings_vs_current
   FROM (((hsu_internal.plans v
     JOIN hsu_internal.pair_names n ON ((n.pair_id = v.pair_id)))
     LEFT JOIN hsu_internal.exceptions e ON ((e.pair_id = v.pair_id)))
     CROSS JOIN LATERAL ( SELECT (v.buyer_cost + v.vendor_cost) AS total_cost,
            (v.independent_buyer_cost + v.independent_vendor_cost) AS independent_cost,
            (v.independent_buyer_cost - v.buyer_cost) AS buyer_savings,
            (v.independent_vendor_cost - v.vendor_cost) AS vendor_savings) t);
ALTER TABLE hsu.current_plans OWNER TO hsu_owner;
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
CREATE VIEW analysis.current_plans AS
 SELECT current_plans.pair_id,
    current_plans.product,
    current_plans.vendor,
    current_plans.buyer,
    current_plans.currency,
    current_plans.run_id,
    current_plans.planned_at,
    current_plans.is_stale,
    current_plans.deliveries,
    current_plans.delivery_qty,
    current_plans.batch_qty,
    current_plans.delivery_interval_days,
    current_plans.reorder_point,
    current_plans.total_cost,
    current_plans.buyer_cost,
    current_plans.vendor_cost,
    current_plans.setup_and_order_cost,
    current_plans.transport_cost,
    current_plans.holding_cost,
    current_plans.quality_cost,
    current_plans.independent_qty,
    current_plans.independent_buyer_cost,
    current_plans.independent_vendor_cost,
    current_plans.independent_cost,
    current_plans.savings,
    current_plans.buyer_savings,
    current_plans.vendor_savings,
    current_plans.side_payment,
    current_plans.savings_vs_batching_vendor,
    current_plans.defect_rate,
    current_plans.defect_rate_sd,
    current_plans.false_reject_rate,
    current_plans.false_reject_rate_sd,
    current_plans.false_accept_rate,
    current_plans.quality_source,
    current_plans.safety_stock,
    current_plans.safety_stock_cost,
    current_plans.max_backorder_qty,
    current_plans.basis,
    current_plans.cost_above_optimum,
    current_plans.side_payment_vs_batching_vendor,
    current_plans.current_cost,
    current_plans.savings_vs_current
   FROM hsu.current_plans;
ALTER TABLE analysis.current_plans OWNER TO hsu_analyst;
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
ALTER TABLE hsu_internal.input_log OWNER TO hsu_owner;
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
ALTER TABLE hsu.input_history OWNER TO hsu_owner;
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
CREATE VIEW analysis.input_history AS
 SELECT input_history.pair_id,
    input_history.product,
    input_history.vendor,
    input_history.buyer,
    input_history.currency,
    input_history.changed_at,
    input_history.changed_by,
    input_history.input,
    input_history.old_value,
    input_history.new_value
   FROM hsu.input_history;
ALTER TABLE analysis.input_history OWNER TO hsu_analyst;
CREATE TABLE hsu.stock (
    pair_id bigint NOT NULL,
    counted_on date DEFAULT CURRENT_DATE NOT NULL,
    on_hand double precision NOT NULL,
    on_order double precision DEFAULT 0 NOT NULL,
    CONSTRAINT counted_on_is_from_1900_to_2999 CHECK (((counted_on >= '1900-01-01'::date) AND (counted_on <= '2999-12-31'::date))),
    CONSTRAINT on_hand_is_finite CHECK ((abs(on_hand) < 'Infinity'::double precision)),
    CONSTRAINT on_order_is_finite_and_not_negative CHECK (((on_order >= (0)::double precision) AND (on_order < 'Infinity'::double precision)))
);
ALTER TABLE hsu.stock OWNER TO hsu_owner;
COMMENT ON TABLE hsu.stock IS 'Input: the latest count of each pair at the buyer, for hsu.order_proposals.';
COMMENT ON COLUMN hsu.stock.pair_id IS 'The pair that was counted.';
COMMENT ON COLUMN hsu.stock.counted_on IS 'Date of the count.';
COMMENT ON COLUMN hsu.stock.on_hand IS 'Accepted units in stock. Negative: a backlog.';
COMMENT ON COLUMN hsu.stock.on_order IS 'Units called for and not yet screened.';
CREATE VIEW hsu.order_proposals AS
 SELECT s.pair_id,
    n.product,
    n.vendor,
    n.buyer,
    v.currency,
    s.counted_on,
    s.on_hand,
    s.on_order,
    v.reorder_point,
    (s.counted_on + (NULLIF(LEAST(d.days, (36525)::double precision), (36525)::double precision))::integer) AS order_on,
        CASE
            WHEN (m.due <= ('1000000000000000'::numeric)::double precision) THEN (m.due)::bigint
            ELSE NULL::bigint
        END AS deliveries_due,
        CASE
            WHEN ((m.due <= ('1000000000000000'::numeric)::double precision) AND (v.delivery_qty < ('100000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000'::numeric)::double precision)) THEN (m.due * v.delivery_qty)
            ELSE NULL::double precision
        END AS order_qty,
        CASE
            WHEN ((d.days + d.lead) <= (36524)::double precision) THEN (s.counted_on + ((d.days + d.lead))::integer)
            ELSE NULL::date
        END AS arrives_on,
        CASE
            WHEN (d.lasts <= (36524)::double precision) THEN (s.counted_on + (d.lasts)::integer)
            ELSE NULL::date
        END AS runs_out_on,
    (e.pair_id IS NOT NULL) AS is_stale
   FROM (((((((hsu.stock s
     JOIN hsu_internal.plans v ON ((v.pair_id = s.pair_id)))
     LEFT JOIN hsu.pairs n ON ((n.pair_id = s.pair_id)))
     LEFT JOIN hsu_internal.exceptions e ON ((e.pair_id = s.pair_id)))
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
                END AS due) m);
ALTER TABLE hsu.order_proposals OWNER TO hsu_owner;
COMMENT ON VIEW hsu.order_proposals IS 'One row per pair with a plan and a stock count: the next order. It follows the count with no run.';
COMMENT ON COLUMN hsu.order_proposals.pair_id IS 'Identifier of the pair in hsu.pairs.';
COMMENT ON COLUMN hsu.order_proposals.product IS 'Product name or code.';
COMMENT ON COLUMN hsu.order_proposals.vendor IS 'Who makes the product.';
COMMENT ON COLUMN hsu.order_proposals.buyer IS 'Who receives and screens the product.';
COMMENT ON COLUMN hsu.order_proposals.currency IS 'Currency of every cost and saving in the row.';
COMMENT ON COLUMN hsu.order_proposals.counted_on IS 'Date of the count.';
COMMENT ON COLUMN hsu.order_proposals.on_hand IS 'Accepted units in stock at the count. Negative: a backlog.';
COMMENT ON COLUMN hsu.order_proposals.on_order IS 'Units called for and not yet screened at the count.';
COMMENT ON COLUMN hsu.order_proposals.reorder_point IS 'Accepted stock, on hand and on order, at which to call for a delivery, in units. Null without a lead time.';
COMMENT ON COLUMN hsu.order_proposals.order_on IS 'The day to order. Null without a reorder point, or more than 100 years after the count.';
COMMENT ON COLUMN hsu.order_proposals.deliveries_due IS 'Count of deliveries to call for on that day. Null without a reorder point.';
COMMENT ON COLUMN hsu.order_proposals.order_qty IS 'deliveries_due times delivery_qty, in units. Null without a reorder point.';
COMMENT ON COLUMN hsu.order_proposals.arrives_on IS 'order_on plus the lead time. Null without it, or more than 100 years after the count.';
COMMENT ON COLUMN hsu.order_proposals.runs_out_on IS 'The day on which the stock on hand is used up, if nothing arrives. Null more than 100 years after the count.';
COMMENT ON COLUMN hsu.order_proposals.is_stale IS 'True where the pair cannot be planned now, and this is its last good plan.';
CREATE VIEW analysis.order_proposals AS
 SELECT order_proposals.pair_id,
    order_proposals.product,
    order_proposals.vendor,
    order_proposals.buyer,
    order_proposals.currency,
    order_proposals.counted_on,
    order_proposals.on_hand,
    order_proposals.on_order,
    order_proposals.reorder_point,
    order_proposals.order_on,
    order_proposals.deliveries_due,
    order_proposals.order_qty,
    order_proposals.arrives_on,
    order_proposals.runs_out_on,
    order_proposals.is_stale
   FROM hsu.order_proposals;
ALTER TABLE analysis.order_proposals OWNER TO hsu_analyst;
CREATE TABLE hsu.defaults (
    vendor text,
    buyer text,
    currency text,
    input text NOT NULL,
    value double precision NOT NULL,
    times text,
    CONSTRAINT input_is_a_numeric_column_of_pairs CHECK ((input = ANY (ARRAY['annual_demand'::text, 'production_rate'::text, 'screening_rate'::text, 'setup_cost'::text, 'order_cost'::text, 'freight_cost'::text, 'vendor_holding_cost'::text, 'buyer_holding_cost'::text, 'inspection_cost'::text, 'defect_cost'::text, 'false_reject_cost'::text, 'buyer_post_sale_cost'::text, 'vendor_post_sale_cost'::text, 'defect_rate'::text, 'defect_rate_sd'::text, 'false_reject_rate'::text, 'false_reject_rate_sd'::text, 'false_accept_rate'::text, 'pack_size'::text, 'min_delivery_qty'::text, 'max_delivery_qty'::text, 'max_batch_qty'::text, 'max_deliveries'::text, 'lead_time_days'::text, 'unit_cost'::text, 'min_interval_days'::text, 'max_interval_days'::text, 'max_batch_days'::text, 'service_level'::text, 'fill_rate'::text, 'min_safety_stock'::text, 'daily_demand_sd'::text, 'lead_time_sd_days'::text, 'backorder_cost'::text, 'change_threshold'::text, 'current_delivery_qty'::text, 'current_deliveries'::text]))),
    CONSTRAINT money_needs_currency_or_times CHECK ((("right"(input, 5) <> '_cost'::text) OR (currency IS NOT NULL) OR (times IS NOT NULL))),
    CONSTRAINT times_is_unit_cost_or_annual_demand CHECK ((times = ANY (ARRAY['unit_cost'::text, 'annual_demand'::text]))),
    CONSTRAINT unit_cost_and_annual_demand_take_no_times CHECK (((times IS NULL) OR (input <> ALL (ARRAY['unit_cost'::text, 'annual_demand'::text])))),
    CONSTRAINT value_is_finite_and_not_negative CHECK (((value >= (0)::double precision) AND (value < 'Infinity'::double precision)))
);
ALTER TABLE ONLY hsu.defaults REPLICA IDENTITY FULL;
ALTER TABLE hsu.defaults OWNER TO hsu_owner;
COMMENT ON TABLE hsu.defaults IS 'Input: what fills the null numbers of pairs. Vendor and buyer wins, then vendor, then buyer, then neither; within each, a named currency.';
COMMENT ON COLUMN hsu.defaults.vendor IS 'The vendor whose pairs it fills. Null: every vendor.';
COMMENT ON COLUMN hsu.defaults.buyer IS 'The buyer whose pairs it fills. Null: every buyer.';
COMMENT ON COLUMN hsu.defaults.currency IS 'The currency of the pairs that it fills. Null: every currency.';
COMMENT ON COLUMN hsu.defaults.input IS 'Name of the numeric column of hsu.pairs that it fills.';
COMMENT ON COLUMN hsu.defaults.value IS 'The value, in the unit of that column; or the factor, where times is set.';
COMMENT ON COLUMN hsu.defaults.times IS 'unit_cost or annual_demand: the input of the pair that value multiplies. Null: none.';
CREATE VIEW hsu.pair_inputs AS
 SELECT p.pair_id,
    p.product,
    p.vendor,
    p.buyer,
    p.currency,
        CASE
            WHEN (p.annual_demand IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'annual_demand'::text)], b.bases[d.bases[array_position(d.inputs, 'annual_demand'::text)]])
            ELSE hsu_internal.finite(p.annual_demand)
        END AS annual_demand,
        CASE
            WHEN (p.production_rate IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'production_rate'::text)], b.bases[d.bases[array_position(d.inputs, 'production_rate'::text)]])
            ELSE hsu_internal.finite(p.production_rate)
        END AS production_rate,
        CASE
            WHEN (p.screening_rate IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'screening_rate'::text)], b.bases[d.bases[array_position(d.inputs, 'screening_rate'::text)]])
            ELSE hsu_internal.finite(p.screening_rate)
        END AS screening_rate,
        CASE
            WHEN (p.setup_cost IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'setup_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'setup_cost'::text)]])
            ELSE hsu_internal.finite(p.setup_cost)
        END AS setup_cost,
        CASE
            WHEN (p.order_cost IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'order_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'order_cost'::text)]])
            ELSE hsu_internal.finite(p.order_cost)
        END AS order_cost,
        CASE
            WHEN (p.freight_cost IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'freight_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'freight_cost'::text)]])
            ELSE hsu_internal.finite(p.freight_cost)
        END AS freight_cost,
        CASE
            WHEN (p.vendor_holding_cost IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'vendor_holding_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'vendor_holding_cost'::text)]])
            ELSE hsu_internal.finite(p.vendor_holding_cost)
        END AS vendor_holding_cost,
        CASE
            WHEN (p.buyer_holding_cost IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'buyer_holding_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'buyer_holding_cost'::text)]])
            ELSE hsu_internal.finite(p.buyer_holding_cost)
        END AS buyer_holding_cost,
        CASE
            WHEN (p.inspection_cost IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'inspection_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'inspection_cost'::text)]])
            ELSE hsu_internal.finite(p.inspection_cost)
        END AS inspection_cost,
        CASE
            WHEN (p.defect_cost IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'defect_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'defect_cost'::text)]])
            ELSE hsu_internal.finite(p.defect_cost)
        END AS defect_cost,
        CASE
            WHEN (p.false_reject_cost IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'false_reject_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'false_reject_cost'::text)]])
            ELSE hsu_internal.finite(p.false_reject_cost)
        END AS false_reject_cost,
        CASE
            WHEN (p.buyer_post_sale_cost IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'buyer_post_sale_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'buyer_post_sale_cost'::text)]])
            ELSE hsu_internal.finite(p.buyer_post_sale_cost)
        END AS buyer_post_sale_cost,
        CASE
            WHEN (p.vendor_post_sale_cost IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'vendor_post_sale_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'vendor_post_sale_cost'::text)]])
            ELSE hsu_internal.finite(p.vendor_post_sale_cost)
        END AS vendor_post_sale_cost,
        CASE
            WHEN (p.defect_rate IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'defect_rate'::text)], b.bases[d.bases[array_position(d.inputs, 'defect_rate'::text)]])
            ELSE hsu_internal.finite(p.defect_rate)
        END AS defect_rate,
        CASE
            WHEN (p.defect_rate_sd IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'defect_rate_sd'::text)], b.bases[d.bases[array_position(d.inputs, 'defect_rate_sd'::text)]])
            ELSE hsu_internal.finite(p.defect_rate_sd)
        END AS defect_rate_sd,
        CASE
            WHEN (p.false_reject_rate IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'false_reject_rate'::text)], b.bases[d.bases[array_position(d.inputs, 'false_reject_rate'::text)]])
            ELSE hsu_internal.finite(p.false_reject_rate)
        END AS false_reject_rate,
        CASE
            WHEN (p.false_reject_rate_sd IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'false_reject_rate_sd'::text)], b.bases[d.bases[array_position(d.inputs, 'false_reject_rate_sd'::text)]])
            ELSE hsu_internal.finite(p.false_reject_rate_sd)
        END AS false_reject_rate_sd,
        CASE
            WHEN (p.false_accept_rate IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'false_accept_rate'::text)], b.bases[d.bases[array_position(d.inputs, 'false_accept_rate'::text)]])
            ELSE hsu_internal.finite(p.false_accept_rate)
        END AS false_accept_rate,
        CASE
            WHEN (p.pack_size IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'pack_size'::text)], b.bases[d.bases[array_position(d.inputs, 'pack_size'::text)]])
            ELSE hsu_internal.finite(p.pack_size)
        END AS pack_size,
        CASE
            WHEN (p.min_delivery_qty IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'min_delivery_qty'::text)], b.bases[d.bases[array_position(d.inputs, 'min_delivery_qty'::text)]])
            ELSE hsu_internal.finite(p.min_delivery_qty)
        END AS min_delivery_qty,
        CASE
            WHEN (p.max_delivery_qty IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'max_delivery_qty'::text)], b.bases[d.bases[array_position(d.inputs, 'max_delivery_qty'::text)]])
            ELSE hsu_internal.finite(p.max_delivery_qty)
        END AS max_delivery_qty,
        CASE
            WHEN (p.max_batch_qty IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'max_batch_qty'::text)], b.bases[d.bases[array_position(d.inputs, 'max_batch_qty'::text)]])
            ELSE hsu_internal.finite(p.max_batch_qty)
        END AS max_batch_qty,
    COALESCE(p.max_deliveries,
        CASE
            WHEN ((hsu_internal.scaled(d.factors[array_position(d.inputs, 'max_deliveries'::text)], b.bases[d.bases[array_position(d.inputs, 'max_deliveries'::text)]]) = trunc(hsu_internal.scaled(d.factors[array_position(d.inputs, 'max_deliveries'::text)], b.bases[d.bases[array_position(d.inputs, 'max_deliveries'::text)]]))) AND (abs(hsu_internal.scaled(d.factors[array_position(d.inputs, 'max_deliveries'::text)], b.bases[d.bases[array_position(d.inputs, 'max_deliveries'::text)]])) < ('2147483648'::bigint)::double precision)) THEN (hsu_internal.scaled(d.factors[array_position(d.inputs, 'max_deliveries'::text)], b.bases[d.bases[array_position(d.inputs, 'max_deliveries'::text)]]))::integer
            ELSE NULL::integer
        END) AS max_deliveries,
        CASE
            WHEN (p.lead_time_days IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'lead_time_days'::text)], b.bases[d.bases[array_position(d.inputs, 'lead_time_days'::text)]])
            ELSE hsu_internal.finite(p.lead_time_days)
        END AS lead_time_days,
        CASE
            WHEN (p.unit_cost IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'unit_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'unit_cost'::text)]])
            ELSE hsu_internal.finite(p.unit_cost)
        END AS unit_cost,
        CASE
            WHEN (p.min_interval_days IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'min_interval_days'::text)], b.bases[d.bases[array_position(d.inputs, 'min_interval_days'::text)]])
            ELSE hsu_internal.finite(p.min_interval_days)
        END AS min_interval_days,
        CASE
            WHEN (p.max_interval_days IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'max_interval_days'::text)], b.bases[d.bases[array_position(d.inputs, 'max_interval_days'::text)]])
            ELSE hsu_internal.finite(p.max_interval_days)
        END AS max_interval_days,
        CASE
            WHEN (p.max_batch_days IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'max_batch_days'::text)], b.bases[d.bases[array_position(d.inputs, 'max_batch_days'::text)]])
            ELSE hsu_internal.finite(p.max_batch_days)
        END AS max_batch_days,
        CASE
            WHEN (p.service_level IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'service_level'::text)], b.bases[d.bases[array_position(d.inputs, 'service_level'::text)]])
            ELSE hsu_internal.finite(p.service_level)
        END AS service_level,
        CASE
            WHEN (p.fill_rate IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'fill_rate'::text)], b.bases[d.bases[array_position(d.inputs, 'fill_rate'::text)]])
            ELSE hsu_internal.finite(p.fill_rate)
        END AS fill_rate,
        CASE
            WHEN (p.min_safety_stock IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'min_safety_stock'::text)], b.bases[d.bases[array_position(d.inputs, 'min_safety_stock'::text)]])
            ELSE hsu_internal.finite(p.min_safety_stock)
        END AS min_safety_stock,
        CASE
            WHEN (p.daily_demand_sd IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'daily_demand_sd'::text)], b.bases[d.bases[array_position(d.inputs, 'daily_demand_sd'::text)]])
            ELSE hsu_internal.finite(p.daily_demand_sd)
        END AS daily_demand_sd,
        CASE
            WHEN (p.lead_time_sd_days IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'lead_time_sd_days'::text)], b.bases[d.bases[array_position(d.inputs, 'lead_time_sd_days'::text)]])
            ELSE hsu_internal.finite(p.lead_time_sd_days)
        END AS lead_time_sd_days,
        CASE
            WHEN (p.backorder_cost IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'backorder_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'backorder_cost'::text)]])
            ELSE hsu_internal.finite(p.backorder_cost)
        END AS backorder_cost,
        CASE
            WHEN (p.change_threshold IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'change_threshold'::text)], b.bases[d.bases[array_position(d.inputs, 'change_threshold'::text)]])
            ELSE hsu_internal.finite(p.change_threshold)
        END AS change_threshold,
        CASE
            WHEN (p.current_delivery_qty IS NULL) THEN hsu_internal.scaled(d.factors[array_position(d.inputs, 'current_delivery_qty'::text)], b.bases[d.bases[array_position(d.inputs, 'current_delivery_qty'::text)]])
            ELSE hsu_internal.finite(p.current_delivery_qty)
        END AS current_delivery_qty,
    COALESCE(p.current_deliveries,
        CASE
            WHEN ((hsu_internal.scaled(d.factors[array_position(d.inputs, 'current_deliveries'::text)], b.bases[d.bases[array_position(d.inputs, 'current_deliveries'::text)]]) = trunc(hsu_internal.scaled(d.factors[array_position(d.inputs, 'current_deliveries'::text)], b.bases[d.bases[array_position(d.inputs, 'current_deliveries'::text)]]))) AND (abs(hsu_internal.scaled(d.factors[array_position(d.inputs, 'current_deliveries'::text)], b.bases[d.bases[array_position(d.inputs, 'current_deliveries'::text)]])) < ('2147483648'::bigint)::double precision)) THEN (hsu_internal.scaled(d.factors[array_position(d.inputs, 'current_deliveries'::text)], b.bases[d.bases[array_position(d.inputs, 'current_deliveries'::text)]]))::integer
            ELSE NULL::integer
        END) AS current_deliveries,
    concat_ws(','::text,
        CASE
            WHEN ((p.annual_demand IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'annual_demand'::text)], b.bases[d.bases[array_position(d.inputs, 'annual_demand'::text)]]) IS NOT NULL)) THEN 'annual_demand'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.production_rate IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'production_rate'::text)], b.bases[d.bases[array_position(d.inputs, 'production_rate'::text)]]) IS NOT NULL)) THEN 'production_rate'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.screening_rate IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'screening_rate'::text)], b.bases[d.bases[array_position(d.inputs, 'screening_rate'::text)]]) IS NOT NULL)) THEN 'screening_rate'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.setup_cost IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'setup_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'setup_cost'::text)]]) IS NOT NULL)) THEN 'setup_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.order_cost IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'order_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'order_cost'::text)]]) IS NOT NULL)) THEN 'order_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.freight_cost IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'freight_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'freight_cost'::text)]]) IS NOT NULL)) THEN 'freight_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.vendor_holding_cost IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'vendor_holding_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'vendor_holding_cost'::text)]]) IS NOT NULL)) THEN 'vendor_holding_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.buyer_holding_cost IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'buyer_holding_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'buyer_holding_cost'::text)]]) IS NOT NULL)) THEN 'buyer_holding_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.inspection_cost IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'inspection_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'inspection_cost'::text)]]) IS NOT NULL)) THEN 'inspection_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.defect_cost IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'defect_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'defect_cost'::text)]]) IS NOT NULL)) THEN 'defect_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.false_reject_cost IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'false_reject_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'false_reject_cost'::text)]]) IS NOT NULL)) THEN 'false_reject_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.buyer_post_sale_cost IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'buyer_post_sale_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'buyer_post_sale_cost'::text)]]) IS NOT NULL)) THEN 'buyer_post_sale_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.vendor_post_sale_cost IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'vendor_post_sale_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'vendor_post_sale_cost'::text)]]) IS NOT NULL)) THEN 'vendor_post_sale_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.defect_rate IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'defect_rate'::text)], b.bases[d.bases[array_position(d.inputs, 'defect_rate'::text)]]) IS NOT NULL)) THEN 'defect_rate'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.defect_rate_sd IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'defect_rate_sd'::text)], b.bases[d.bases[array_position(d.inputs, 'defect_rate_sd'::text)]]) IS NOT NULL)) THEN 'defect_rate_sd'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.false_reject_rate IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'false_reject_rate'::text)], b.bases[d.bases[array_position(d.inputs, 'false_reject_rate'::text)]]) IS NOT NULL)) THEN 'false_reject_rate'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.false_reject_rate_sd IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'false_reject_rate_sd'::text)], b.bases[d.bases[array_position(d.inputs, 'false_reject_rate_sd'::text)]]) IS NOT NULL)) THEN 'false_reject_rate_sd'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.false_accept_rate IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'false_accept_rate'::text)], b.bases[d.bases[array_position(d.inputs, 'false_accept_rate'::text)]]) IS NOT NULL)) THEN 'false_accept_rate'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.pack_size IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'pack_size'::text)], b.bases[d.bases[array_position(d.inputs, 'pack_size'::text)]]) IS NOT NULL)) THEN 'pack_size'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.min_delivery_qty IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'min_delivery_qty'::text)], b.bases[d.bases[array_position(d.inputs, 'min_delivery_qty'::text)]]) IS NOT NULL)) THEN 'min_delivery_qty'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.max_delivery_qty IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'max_delivery_qty'::text)], b.bases[d.bases[array_position(d.inputs, 'max_delivery_qty'::text)]]) IS NOT NULL)) THEN 'max_delivery_qty'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.max_batch_qty IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'max_batch_qty'::text)], b.bases[d.bases[array_position(d.inputs, 'max_batch_qty'::text)]]) IS NOT NULL)) THEN 'max_batch_qty'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.max_deliveries IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'max_deliveries'::text)], b.bases[d.bases[array_position(d.inputs, 'max_deliveries'::text)]]) IS NOT NULL)) THEN 'max_deliveries'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.lead_time_days IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'lead_time_days'::text)], b.bases[d.bases[array_position(d.inputs, 'lead_time_days'::text)]]) IS NOT NULL)) THEN 'lead_time_days'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.unit_cost IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'unit_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'unit_cost'::text)]]) IS NOT NULL)) THEN 'unit_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.min_interval_days IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'min_interval_days'::text)], b.bases[d.bases[array_position(d.inputs, 'min_interval_days'::text)]]) IS NOT NULL)) THEN 'min_interval_days'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.max_interval_days IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'max_interval_days'::text)], b.bases[d.bases[array_position(d.inputs, 'max_interval_days'::text)]]) IS NOT NULL)) THEN 'max_interval_days'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.max_batch_days IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'max_batch_days'::text)], b.bases[d.bases[array_position(d.inputs, 'max_batch_days'::text)]]) IS NOT NULL)) THEN 'max_batch_days'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.service_level IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'service_level'::text)], b.bases[d.bases[array_position(d.inputs, 'service_level'::text)]]) IS NOT NULL)) THEN 'service_level'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.fill_rate IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'fill_rate'::text)], b.bases[d.bases[array_position(d.inputs, 'fill_rate'::text)]]) IS NOT NULL)) THEN 'fill_rate'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.min_safety_stock IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'min_safety_stock'::text)], b.bases[d.bases[array_position(d.inputs, 'min_safety_stock'::text)]]) IS NOT NULL)) THEN 'min_safety_stock'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.daily_demand_sd IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'daily_demand_sd'::text)], b.bases[d.bases[array_position(d.inputs, 'daily_demand_sd'::text)]]) IS NOT NULL)) THEN 'daily_demand_sd'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.lead_time_sd_days IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'lead_time_sd_days'::text)], b.bases[d.bases[array_position(d.inputs, 'lead_time_sd_days'::text)]]) IS NOT NULL)) THEN 'lead_time_sd_days'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.backorder_cost IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'backorder_cost'::text)], b.bases[d.bases[array_position(d.inputs, 'backorder_cost'::text)]]) IS NOT NULL)) THEN 'backorder_cost'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.change_threshold IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'change_threshold'::text)], b.bases[d.bases[array_position(d.inputs, 'change_threshold'::text)]]) IS NOT NULL)) THEN 'change_threshold'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.current_delivery_qty IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'current_delivery_qty'::text)], b.bases[d.bases[array_position(d.inputs, 'current_delivery_qty'::text)]]) IS NOT NULL)) THEN 'current_delivery_qty'::text
            ELSE NULL::text
        END,
        CASE
            WHEN ((p.current_deliveries IS NULL) AND (hsu_internal.scaled(d.factors[array_position(d.inputs, 'current_deliveries'::text)], b.bases[d.bases[array_position(d.inputs, 'current_deliveries'::text)]]) IS NOT NULL)) THEN 'current_deliveries'::text
            ELSE NULL::text
        END) AS defaulted_inputs
   FROM ((hsu.pairs p
     CROSS JOIN LATERAL ( SELECT array_agg(ranked.input) AS inputs,
            array_agg(ranked.value) AS factors,
            array_agg(array_position(ARRAY[NULL::text, 'unit_cost'::text, 'annual_demand'::text], ranked.times)) AS bases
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
                          WHERE ((defaults.vendor = p.vendor) AND (defaults.buyer = p.buyer))
                        UNION ALL
                         SELECT defaults.vendor,
                            defaults.buyer,
                            defaults.currency,
                            defaults.input,
                            defaults.value,
                            defaults.times
                           FROM hsu.defaults
                          WHERE ((defaults.vendor = p.vendor) AND (defaults.buyer IS NULL))
                        UNION ALL
                         SELECT defaults.vendor,
                            defaults.buyer,
                            defaults.currency,
                            defaults.input,
                            defaults.value,
                            defaults.times
                           FROM hsu.defaults
                          WHERE ((defaults.vendor IS NULL) AND (defaults.buyer = p.buyer))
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
                  ORDER BY (named.vendor IS NULL), (named.buyer IS NULL), (named.currency IS NULL)) ranked) d)
     CROSS JOIN LATERAL ( SELECT ARRAY[(1)::double precision, COALESCE(p.unit_cost, d.factors[array_position(d.inputs, 'unit_cost'::text)]), COALESCE(p.annual_demand, d.factors[array_position(d.inputs, 'annual_demand'::text)])] AS bases
         OFFSET 0) b);
ALTER TABLE hsu.pair_inputs OWNER TO hsu_owner;
COMMENT ON VIEW hsu.pair_inputs IS 'One row per pair, with its defaults filled in. A number that is not finite shows as null.';
COMMENT ON COLUMN hsu.pair_inputs.pair_id IS 'Generated identifier of the pair.';
COMMENT ON COLUMN hsu.pair_inputs.product IS 'Product name or code. Unique together with vendor and buyer.';
COMMENT ON COLUMN hsu.pair_inputs.vendor IS 'Who makes the product.';
COMMENT ON COLUMN hsu.pair_inputs.buyer IS 'Who receives and screens the product.';
COMMENT ON COLUMN hsu.pair_inputs.currency IS 'Currency of every cost of this pair.';
COMMENT ON COLUMN hsu.pair_inputs.annual_demand IS 'D: demand at the buyer, in units a year.';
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
COMMENT ON COLUMN hsu.pair_inputs.daily_demand_sd IS 'Standard deviation of the demand of one day, in units.';
COMMENT ON COLUMN hsu.pair_inputs.lead_time_sd_days IS 'Standard deviation of the lead time, in days. Null counts as 0.';
COMMENT ON COLUMN hsu.pair_inputs.backorder_cost IS 'Cost to the buyer of a backlog, in currency per unit a year. Null or 0: no shortages.';
COMMENT ON COLUMN hsu.pair_inputs.change_threshold IS 'The published count and size stay while they cost at most this fraction more than the optimum, quality aside.';
COMMENT ON COLUMN hsu.pair_inputs.current_delivery_qty IS 'Size of a delivery in the practice of today, in units. Null: unknown.';
COMMENT ON COLUMN hsu.pair_inputs.current_deliveries IS 'Deliveries in a batch in the practice of today. Null: the best count for the vendor.';
COMMENT ON COLUMN hsu.pair_inputs.defaulted_inputs IS 'Names of the inputs that came from a default, parted by commas. Empty where none did.';
CREATE VIEW analysis.pair_inputs AS
 SELECT pair_inputs.pair_id,
    pair_inputs.product,
    pair_inputs.vendor,
    pair_inputs.buyer,
    pair_inputs.currency,
    pair_inputs.annual_demand,
    pair_inputs.production_rate,
    pair_inputs.screening_rate,
    pair_inputs.setup_cost,
    pair_inputs.order_cost,
    pair_inputs.freight_cost,
    pair_inputs.vendor_holding_cost,
    pair_inputs.buyer_holding_cost,
    pair_inputs.inspection_cost,
    pair_inputs.defect_cost,
    pair_inputs.false_reject_cost,
    pair_inputs.buyer_post_sale_cost,
    pair_inputs.vendor_post_sale_cost,
    pair_inputs.defect_rate,
    pair_inputs.defect_rate_sd,
    pair_inputs.false_reject_rate,
    pair_inputs.false_reject_rate_sd,
    pair_inputs.false_accept_rate,
    pair_inputs.pack_size,
    pair_inputs.min_delivery_qty,
    pair_inputs.max_delivery_qty,
    pair_inputs.max_batch_qty,
    pair_inputs.max_deliveries,
    pair_inputs.lead_time_days,
    pair_inputs.unit_cost,
    pair_inputs.min_interval_days,
    pair_inputs.max_interval_days,
    pair_inputs.max_batch_days,
    pair_inputs.service_level,
    pair_inputs.fill_rate,
    pair_inputs.min_safety_stock,
    pair_inputs.daily_demand_sd,
    pair_inputs.lead_time_sd_days,
    pair_inputs.backorder_cost,
    pair_inputs.change_threshold,
    pair_inputs.current_delivery_qty,
    pair_inputs.current_deliveries,
    pair_inputs.defaulted_inputs
   FROM hsu.pair_inputs;
ALTER TABLE analysis.pair_inputs OWNER TO hsu_analyst;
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
    cause text NOT NULL
);
ALTER TABLE hsu_internal.order_changes OWNER TO hsu_owner;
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
    is_new boolean
);
ALTER TABLE hsu_internal.past_plans OWNER TO hsu_owner;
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
ALTER TABLE hsu_internal.all_order_changes OWNER TO hsu_owner;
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
ALTER TABLE hsu.plan_changes OWNER TO hsu_owner;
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
CREATE VIEW analysis.plan_changes AS
 SELECT plan_changes.pair_id,
    plan_changes.product,
    plan_changes.vendor,
    plan_changes.buyer,
    plan_changes.currency,
    plan_changes.run_id,
    plan_changes.changed_at,
    plan_changes.kind,
    plan_changes.old_deliveries,
    plan_changes.new_deliveries,
    plan_changes.old_delivery_qty,
    plan_changes.new_delivery_qty,
    plan_changes.old_reorder_point,
    plan_changes.new_reorder_point,
    plan_changes.old_total_cost,
    plan_changes.new_total_cost,
    plan_changes.cause
   FROM hsu.plan_changes;
ALTER TABLE analysis.plan_changes OWNER TO hsu_analyst;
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
ALTER TABLE hsu.plan_exceptions OWNER TO hsu_owner;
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
CREATE VIEW analysis.plan_exceptions AS
 SELECT plan_exceptions.pair_id,
    plan_exceptions.product,
    plan_exceptions.vendor,
    plan_exceptions.buyer,
    plan_exceptions.currency,
    plan_exceptions.code,
    plan_exceptions.message,
    plan_exceptions.run_id,
    plan_exceptions.since
   FROM hsu.plan_exceptions;
ALTER TABLE analysis.plan_exceptions OWNER TO hsu_analyst;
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
    (v.current_cost - t.total_cost) AS savings_vs_current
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
            past_plans.is_new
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
            plans.is_new
           FROM hsu_internal.plans) v
     JOIN hsu_internal.pair_names n ON ((n.pair_id = v.pair_id)))
     LEFT JOIN hsu_internal.exceptions e ON ((e.pair_id = v.pair_id)))
     CROSS JOIN LATERAL ( SELECT (v.buyer_cost + v.vendor_cost) AS total_cost,
            (v.independent_buyer_cost + v.independent_vendor_cost) AS independent_cost,
            (v.independent_buyer_cost - v.buyer_cost) AS buyer_savings,
            (v.independent_vendor_cost - v.vendor_cost) AS vendor_savings) t);
ALTER TABLE hsu.plan_history OWNER TO hsu_owner;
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
CREATE VIEW analysis.plan_history AS
 SELECT plan_history.pair_id,
    plan_history.product,
    plan_history.vendor,
    plan_history.buyer,
    plan_history.currency,
    plan_history.run_id,
    plan_history.planned_at,
    plan_history.is_stale,
    plan_history.deliveries,
    plan_history.delivery_qty,
    plan_history.batch_qty,
    plan_history.delivery_interval_days,
    plan_history.reorder_point,
    plan_history.total_cost,
    plan_history.buyer_cost,
    plan_history.vendor_cost,
    plan_history.setup_and_order_cost,
    plan_history.transport_cost,
    plan_history.holding_cost,
    plan_history.quality_cost,
    plan_history.independent_qty,
    plan_history.independent_buyer_cost,
    plan_history.independent_vendor_cost,
    plan_history.independent_cost,
    plan_history.savings,
    plan_history.buyer_savings,
    plan_history.vendor_savings,
    plan_history.side_payment,
    plan_history.savings_vs_batching_vendor,
    plan_history.defect_rate,
    plan_history.defect_rate_sd,
    plan_history.false_reject_rate,
    plan_history.false_reject_rate_sd,
    plan_history.false_accept_rate,
    plan_history.quality_source,
    plan_history.valid_from,
    plan_history.valid_to,
    plan_history.safety_stock,
    plan_history.safety_stock_cost,
    plan_history.max_backorder_qty,
    plan_history.basis,
    plan_history.cost_above_optimum,
    plan_history.side_payment_vs_batching_vendor,
    plan_history.current_cost,
    plan_history.savings_vs_current
   FROM hsu.plan_history;
ALTER TABLE analysis.plan_history OWNER TO hsu_analyst;
CREATE TABLE hsu_internal.warnings (
    pair_id bigint NOT NULL,
    fingerprint bigint NOT NULL,
    code text NOT NULL,
    message text NOT NULL
);
ALTER TABLE hsu_internal.warnings OWNER TO hsu_owner;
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
ALTER TABLE hsu.plan_warnings OWNER TO hsu_owner;
COMMENT ON VIEW hsu.plan_warnings IS 'One row per published plan and doubt about it.';
COMMENT ON COLUMN hsu.plan_warnings.pair_id IS 'Identifier of the pair in hsu.pairs.';
COMMENT ON COLUMN hsu.plan_warnings.product IS 'Product name or code.';
COMMENT ON COLUMN hsu.plan_warnings.vendor IS 'Who makes the product.';
COMMENT ON COLUMN hsu.plan_warnings.buyer IS 'Who receives and screens the product.';
COMMENT ON COLUMN hsu.plan_warnings.currency IS 'Currency of every cost and saving in the row.';
COMMENT ON COLUMN hsu.plan_warnings.code IS 'long_cover, long_lead_time, fractional_qty, outside_limits, no_recent_lots, quality_worse or quality_better.';
COMMENT ON COLUMN hsu.plan_warnings.message IS 'The figure that is in doubt, and the remedy.';
CREATE VIEW analysis.plan_warnings AS
 SELECT plan_warnings.pair_id,
    plan_warnings.product,
    plan_warnings.vendor,
    plan_warnings.buyer,
    plan_warnings.currency,
    plan_warnings.code,
    plan_warnings.message
   FROM hsu.plan_warnings;
ALTER TABLE analysis.plan_warnings OWNER TO hsu_analyst;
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
ALTER TABLE hsu.quality_costs OWNER TO hsu_owner;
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
CREATE VIEW analysis.quality_costs AS
 SELECT quality_costs.pair_id,
    quality_costs.product,
    quality_costs.vendor,
    quality_costs.buyer,
    quality_costs.currency,
    quality_costs.screening_cost,
    quality_costs.defects_cost,
    quality_costs.false_rejects_cost,
    quality_costs.returns_cost,
    quality_costs.quality_cost,
    quality_costs.screening_gain
   FROM hsu.quality_costs;
ALTER TABLE analysis.quality_costs OWNER TO hsu_analyst;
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
    CONSTRAINT runs_status_check CHECK ((status = ANY (ARRAY['queued'::text, 'running'::text, 'succeeded'::text, 'failed'::text]))),
    CONSTRAINT runs_trigger_check CHECK ((trigger = ANY (ARRAY['schedule'::text, 'cli'::text, 'sql'::text, 'http'::text])))
);
ALTER TABLE hsu_internal.runs OWNER TO hsu_owner;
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
ALTER TABLE hsu.runs OWNER TO hsu_owner;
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
CREATE VIEW analysis.runs AS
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
   FROM hsu.runs;
ALTER TABLE analysis.runs OWNER TO hsu_analyst;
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
    count(current_plans.current_cost) AS pairs_vs_current
   FROM hsu.current_plans
  WHERE (NOT current_plans.is_stale)
  GROUP BY current_plans.vendor, current_plans.currency;
ALTER TABLE hsu.savings_by_vendor OWNER TO hsu_owner;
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
CREATE VIEW analysis.savings_by_vendor AS
 SELECT savings_by_vendor.vendor,
    savings_by_vendor.currency,
    savings_by_vendor.pairs,
    savings_by_vendor.total_cost,
    savings_by_vendor.independent_cost,
    savings_by_vendor.savings,
    savings_by_vendor.savings_vs_batching_vendor,
    savings_by_vendor.savings_vs_current,
    savings_by_vendor.quality_cost,
    savings_by_vendor.pairs_vs_current
   FROM hsu.savings_by_vendor;
ALTER TABLE analysis.savings_by_vendor OWNER TO hsu_analyst;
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
    savings_vs_current double precision
);
ALTER TABLE hsu_internal.run_totals OWNER TO hsu_owner;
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
    t.pairs_vs_current
   FROM (hsu_internal.run_totals t
     JOIN hsu_internal.runs r ON ((r.run_id = t.run_id)));
ALTER TABLE hsu.savings_trend OWNER TO hsu_owner;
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
CREATE VIEW analysis.savings_trend AS
 SELECT savings_trend.run_id,
    savings_trend.finished_at,
    savings_trend.currency,
    savings_trend.pairs,
    savings_trend.total_cost,
    savings_trend.independent_cost,
    savings_trend.savings,
    savings_trend.savings_vs_batching_vendor,
    savings_trend.savings_vs_current,
    savings_trend.quality_cost,
    savings_trend.pairs_vs_current
   FROM hsu.savings_trend;
ALTER TABLE analysis.savings_trend OWNER TO hsu_analyst;
CREATE TABLE hsu.inspections (
    pair_id bigint NOT NULL,
    lot_ref text NOT NULL,
    inspected_on date NOT NULL,
    received_qty double precision NOT NULL,
    rejected_qty double precision NOT NULL,
    false_reject_qty double precision,
    returned_qty double precision,
    CONSTRAINT false_reject_qty_is_from_0_to_rejected CHECK (((false_reject_qty = (0)::double precision) OR ((false_reject_qty >= (0.000000001)::double precision) AND (false_reject_qty <= rejected_qty)))),
    CONSTRAINT inspected_on_is_finite CHECK (isfinite(inspected_on)),
    CONSTRAINT received_qty_is_positive_and_finite CHECK (((received_qty >= (0.000000001)::double precision) AND (received_qty <= ('1000000000000000'::numeric)::double precision))),
    CONSTRAINT rejected_qty_is_from_0_to_received CHECK (((rejected_qty = (0)::double precision) OR ((rejected_qty >= (0.000000001)::double precision) AND (rejected_qty <= received_qty)))),
    CONSTRAINT returned_qty_is_from_0_to_accepted CHECK (((returned_qty IS NULL) OR (returned_qty = (0)::double precision) OR ((returned_qty >= (0.000000001)::double precision) AND ((returned_qty)::numeric <= ((received_qty)::numeric - (rejected_qty)::numeric)))))
);
ALTER TABLE hsu.inspections OWNER TO hsu_owner;
COMMENT ON TABLE hsu.inspections IS 'Input: one row per screened delivery. Runs estimate quality from the recent ones.';
COMMENT ON COLUMN hsu.inspections.pair_id IS 'The pair that was delivered.';
COMMENT ON COLUMN hsu.inspections.lot_ref IS 'Reference of the delivery, unique within its pair.';
COMMENT ON COLUMN hsu.inspections.inspected_on IS 'Date of the screening.';
COMMENT ON COLUMN hsu.inspections.received_qty IS 'Units received and screened. Above 0.';
COMMENT ON COLUMN hsu.inspections.rejected_qty IS 'Units rejected at screening, rightly or wrongly.';
COMMENT ON COLUMN hsu.inspections.false_reject_qty IS 'Rejected units found good on re-test. Null: unknown.';
COMMENT ON COLUMN hsu.inspections.returned_qty IS 'Accepted units that came back defective. Null: unknown.';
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
ALTER TABLE hsu.pins OWNER TO hsu_owner;
COMMENT ON TABLE hsu.pins IS 'Input: a count or a size that a planner has fixed. It overrules the optimum and the limits.';
COMMENT ON COLUMN hsu.pins.pair_id IS 'The pair that is pinned.';
COMMENT ON COLUMN hsu.pins.deliveries IS 'Fixed count of deliveries in a batch. Null: the cheapest.';
COMMENT ON COLUMN hsu.pins.delivery_qty IS 'Fixed size of a delivery, in units. Null: the cheapest.';
COMMENT ON COLUMN hsu.pins.until IS 'Last day on which the pin holds. Null: for good.';
COMMENT ON COLUMN hsu.pins.reason IS 'Why, in the words of the planner.';
COMMENT ON COLUMN hsu.pins.pinned_by IS 'Who set the pin.';
COMMENT ON COLUMN hsu.pins.pinned_at IS 'When the pin was set.';
CREATE TABLE hsu_internal.baseline (
    only_row boolean DEFAULT true NOT NULL,
    started_at timestamp with time zone NOT NULL,
    as_of date NOT NULL,
    window_days integer NOT NULL,
    min_lots integer NOT NULL,
    planner text NOT NULL,
    recomputed_all_at timestamp with time zone NOT NULL,
    CONSTRAINT baseline_only_row_check CHECK (only_row)
);
ALTER TABLE hsu_internal.baseline OWNER TO hsu_owner;
CREATE TABLE hsu_internal.marks (
    pair_id bigint,
    made_in xid8 DEFAULT pg_current_xact_id() NOT NULL,
    source text NOT NULL
);
ALTER TABLE ONLY hsu_internal.marks REPLICA IDENTITY FULL;
ALTER TABLE hsu_internal.marks OWNER TO hsu_owner;
CREATE TABLE hsu_internal.migrations (
    schemaversionsid integer NOT NULL,
    scriptname character varying(255) NOT NULL,
    applied timestamp without time zone NOT NULL
);
ALTER TABLE hsu_internal.migrations OWNER TO hsu_owner;
CREATE SEQUENCE hsu_internal.migrations_schemaversionsid_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER TABLE hsu_internal.migrations_schemaversionsid_seq OWNER TO hsu_owner;
ALTER SEQUENCE hsu_internal.migrations_schemaversionsid_seq OWNED BY hsu_internal.migrations.schemaversionsid;
CREATE TABLE hsu_internal.page_secret (
    only_row boolean DEFAULT true NOT NULL,
    secret bytea DEFAULT (uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid())) NOT NULL,
    CONSTRAINT page_secret_only_row_check CHECK (only_row)
);
ALTER TABLE hsu_internal.page_secret OWNER TO hsu_owner;
ALTER TABLE hsu_internal.runs ALTER COLUMN run_id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME hsu_internal.runs_run_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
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
ALTER TABLE hsu_internal.used_defaults OWNER TO hsu_owner;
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
    peak double precision
);
ALTER TABLE ONLY hsu_internal.vendor_totals REPLICA IDENTITY FULL;
ALTER TABLE hsu_internal.vendor_totals OWNER TO hsu_owner;
CREATE TABLE hsu_quartz.qrtz_blob_triggers (
    sched_name text NOT NULL,
    trigger_name text NOT NULL,
    trigger_group text NOT NULL,
    blob_data bytea
);
ALTER TABLE hsu_quartz.qrtz_blob_triggers OWNER TO hsu_owner;
CREATE TABLE hsu_quartz.qrtz_calendars (
    sched_name text NOT NULL,
    calendar_name text NOT NULL,
    calendar bytea NOT NULL
);
ALTER TABLE hsu_quartz.qrtz_calendars OWNER TO hsu_owner;
CREATE TABLE hsu_quartz.qrtz_cron_triggers (
    sched_name text NOT NULL,
    trigger_name text NOT NULL,
    trigger_group text NOT NULL,
    cron_expression text NOT NULL,
    time_zone_id text
);
ALTER TABLE hsu_quartz.qrtz_cron_triggers OWNER TO hsu_owner;
CREATE TABLE hsu_quartz.qrtz_execution_history (
    sched_name text NOT NULL,
    entry_id text NOT NULL,
    instance_name text NOT NULL,
    job_name text NOT NULL,
    job_group text NOT NULL,
    trigger_name text NOT NULL,
    trigger_group text NOT NULL,
    fired_time bigint NOT NULL,
    run_time bigint NOT NULL,
    succeeded boolean NOT NULL,
    error_message text,
    retry_attempt integer DEFAULT 0 NOT NULL,
    retry_scheduled boolean DEFAULT false NOT NULL,
    execution_log text,
    result integer,
    summary text,
    metrics text,
    manual boolean,
    fire_instance_id text,
    job_input text,
    job_input_too_large boolean
);
ALTER TABLE hsu_quartz.qrtz_execution_history OWNER TO hsu_owner;
CREATE TABLE hsu_quartz.qrtz_fired_triggers (
    sched_name text NOT NULL,
    entry_id text NOT NULL,
    trigger_name text NOT NULL,
    trigger_group text NOT NULL,
    instance_name text NOT NULL,
    fired_time bigint NOT NULL,
    sched_time bigint NOT NULL,
    priority integer NOT NULL,
    state text NOT NULL,
    job_name text,
    job_group text,
    is_nonconcurrent boolean NOT NULL,
    requests_recovery boolean,
    execution_group character varying(200),
    progress integer,
    progress_message character varying(250),
    interrupt_requested_time bigint
);
ALTER TABLE hsu_quartz.qrtz_fired_triggers OWNER TO hsu_owner;
CREATE TABLE hsu_quartz.qrtz_job_details (
    sched_name text NOT NULL,
    job_name text NOT NULL,
    job_group text NOT NULL,
    description text,
    job_class_name text NOT NULL,
    is_durable boolean NOT NULL,
    is_nonconcurrent boolean NOT NULL,
    is_update_data boolean NOT NULL,
    requests_recovery boolean NOT NULL,
    job_data bytea
);
ALTER TABLE hsu_quartz.qrtz_job_details OWNER TO hsu_owner;
CREATE TABLE hsu_quartz.qrtz_job_status (
    sched_name text NOT NULL,
    job_group text NOT NULL,
    job_name text NOT NULL,
    first_fired_time bigint NOT NULL,
    last_fired_time bigint NOT NULL,
    last_result integer NOT NULL,
    last_run_time bigint NOT NULL,
    last_instance_name text NOT NULL,
    last_entry_id text,
    last_summary text,
    last_success_time bigint,
    last_failure_time bigint,
    last_failure_message text,
    consecutive_failures integer DEFAULT 0 NOT NULL,
    run_count bigint DEFAULT 0 NOT NULL,
    failure_count bigint DEFAULT 0 NOT NULL
);
ALTER TABLE hsu_quartz.qrtz_job_status OWNER TO hsu_owner;
CREATE TABLE hsu_quartz.qrtz_locks (
    sched_name text NOT NULL,
    lock_name text NOT NULL
);
ALTER TABLE hsu_quartz.qrtz_locks OWNER TO hsu_owner;
CREATE TABLE hsu_quartz.qrtz_misfire_history (
    sched_name text NOT NULL,
    entry_id text NOT NULL,
    instance_name text NOT NULL,
    trigger_name text NOT NULL,
    trigger_group text NOT NULL,
    job_name text,
    job_group text,
    misfire_time bigint NOT NULL,
    sched_time bigint,
    reason integer
);
ALTER TABLE hsu_quartz.qrtz_misfire_history OWNER TO hsu_owner;
CREATE TABLE hsu_quartz.qrtz_paused_job_grps (
    sched_name text NOT NULL,
    job_group text NOT NULL,
    pause_reason character varying(250),
    paused_by character varying(200),
    paused_at bigint
);
ALTER TABLE hsu_quartz.qrtz_paused_job_grps OWNER TO hsu_owner;
CREATE TABLE hsu_quartz.qrtz_paused_trigger_grps (
    sched_name text NOT NULL,
    trigger_group text NOT NULL,
    pause_reason character varying(250),
    paused_by character varying(200),
    paused_at bigint
);
ALTER TABLE hsu_quartz.qrtz_paused_trigger_grps OWNER TO hsu_owner;
CREATE TABLE hsu_quartz.qrtz_scheduler_state (
    sched_name text NOT NULL,
    instance_name text NOT NULL,
    last_checkin_time bigint NOT NULL,
    checkin_interval bigint NOT NULL,
    quartz_version character varying(20)
);
ALTER TABLE hsu_quartz.qrtz_scheduler_state OWNER TO hsu_owner;
CREATE TABLE hsu_quartz.qrtz_simple_triggers (
    sched_name text NOT NULL,
    trigger_name text NOT NULL,
    trigger_group text NOT NULL,
    repeat_count bigint NOT NULL,
    repeat_interval bigint NOT NULL,
    times_triggered bigint NOT NULL
);
ALTER TABLE hsu_quartz.qrtz_simple_triggers OWNER TO hsu_owner;
CREATE TABLE hsu_quartz.qrtz_simprop_triggers (
    sched_name text NOT NULL,
    trigger_name text NOT NULL,
    trigger_group text NOT NULL,
    str_prop_1 text,
    str_prop_2 text,
    str_prop_3 text,
    int_prop_1 integer,
    int_prop_2 integer,
    long_prop_1 bigint,
    long_prop_2 bigint,
    dec_prop_1 numeric,
    dec_prop_2 numeric,
    bool_prop_1 boolean,
    bool_prop_2 boolean,
    time_zone_id text
);
ALTER TABLE hsu_quartz.qrtz_simprop_triggers OWNER TO hsu_owner;
CREATE TABLE hsu_quartz.qrtz_triggers (
    sched_name text NOT NULL,
    trigger_name text NOT NULL,
    trigger_group text NOT NULL,
    job_name text NOT NULL,
    job_group text NOT NULL,
    description text,
    next_fire_time bigint,
    prev_fire_time bigint,
    priority integer,
    trigger_state text NOT NULL,
    trigger_type text NOT NULL,
    start_time bigint NOT NULL,
    end_time bigint,
    calendar_name text,
    misfire_instr smallint,
    misfire_orig_fire_time bigint,
    execution_group character varying(200),
    preferred_node character varying(200),
    preferred_node_auto boolean DEFAULT false NOT NULL,
    retry_policy character varying(250),
    retry_attempt integer,
    continues_trigger_name text,
    continues_trigger_group text,
    continuation_condition integer,
    overlap_policy integer,
    pause_reason character varying(250),
    paused_by character varying(200),
    paused_at bigint,
    misfire_threshold bigint,
    fixed_delay boolean,
    job_data bytea
);
ALTER TABLE hsu_quartz.qrtz_triggers OWNER TO hsu_owner;
ALTER TABLE ONLY hsu_internal.migrations ALTER COLUMN schemaversionsid SET DEFAULT nextval('hsu_internal.migrations_schemaversionsid_seq'::regclass);
INSERT INTO hsu.defaults VALUES (NULL, NULL, NULL, 'production_rate', 5, 'annual_demand');
INSERT INTO hsu.defaults VALUES (NULL, NULL, NULL, 'screening_rate', 20, 'annual_demand');
INSERT INTO hsu.defaults VALUES (NULL, NULL, 'USD', 'setup_cost', 300, NULL);
INSERT INTO hsu.defaults VALUES (NULL, NULL, 'USD', 'order_cost', 50, NULL);
INSERT INTO hsu.defaults VALUES (NULL, NULL, 'USD', 'freight_cost', 60, NULL);
INSERT INTO hsu.defaults VALUES (NULL, NULL, NULL, 'vendor_holding_cost', 0.14, 'unit_cost');
INSERT INTO hsu.defaults VALUES (NULL, NULL, NULL, 'buyer_holding_cost', 0.22, 'unit_cost');
INSERT INTO hsu.defaults VALUES (NULL, NULL, NULL, 'inspection_cost', 0.005, 'unit_cost');
INSERT INTO hsu.defaults VALUES (NULL, NULL, NULL, 'defect_cost', 0.6, 'unit_cost');
INSERT INTO hsu.defaults VALUES (NULL, NULL, NULL, 'false_reject_cost', 0.2, 'unit_cost');
INSERT INTO hsu.defaults VALUES (NULL, NULL, NULL, 'buyer_post_sale_cost', 3, 'unit_cost');
INSERT INTO hsu.defaults VALUES (NULL, NULL, NULL, 'vendor_post_sale_cost', 1, 'unit_cost');
INSERT INTO hsu.defaults VALUES (NULL, NULL, NULL, 'defect_rate', 0.01, NULL);
INSERT INTO hsu.defaults VALUES (NULL, NULL, NULL, 'pack_size', 1, NULL);
INSERT INTO hsu.defaults VALUES (NULL, NULL, NULL, 'max_batch_days', 365, NULL);
INSERT INTO hsu.defaults VALUES ('demo-bolts', NULL, NULL, 'fill_rate', 0.95, NULL);
INSERT INTO hsu.defaults VALUES ('demo-bolts', NULL, NULL, 'daily_demand_sd', 12, NULL);
INSERT INTO hsu.defaults VALUES ('demo-bolts', NULL, NULL, 'change_threshold', 0.05, NULL);
INSERT INTO hsu.inspections VALUES (1, 'GR-4171', '2026-12-01', 960, 21, NULL, NULL);
INSERT INTO hsu.inspections VALUES (1, 'GR-4173', '2026-12-18', 960, 27, NULL, NULL);
INSERT INTO hsu.inspections VALUES (5, 'GR-4101', '2026-07-18', 340, 16, 1, 0);
INSERT INTO hsu.inspections VALUES (5, 'GR-4104', '2026-08-04', 340, 12, 4, 0);
INSERT INTO hsu.inspections VALUES (5, 'GR-4108', '2026-08-21', 340, 8, 3, 0);
INSERT INTO hsu.inspections VALUES (5, 'GR-4112', '2026-09-07', 340, 21, 9, 0);
INSERT INTO hsu.inspections VALUES (5, 'GR-4113', '2026-09-24', 340, 23, 7, 0);
INSERT INTO hsu.inspections VALUES (5, 'GR-4122', '2026-10-11', 340, 17, 12, 0);
INSERT INTO hsu.inspections VALUES (5, 'GR-4128', '2026-10-28', 340, 19, 3, 0);
INSERT INTO hsu.inspections VALUES (5, 'GR-4130', '2026-11-14', 340, 15, 3, 0);
INSERT INTO hsu.inspections VALUES (5, 'GR-4133', '2026-12-01', 340, 15, 5, 0);
INSERT INTO hsu.inspections VALUES (5, 'GR-4138', '2026-12-18', 340, 14, 7, 1);
INSERT INTO hsu.inspections VALUES (6, 'GR-4139', '2026-09-24', 2400, 44, NULL, NULL);
INSERT INTO hsu.inspections VALUES (6, 'GR-4144', '2026-10-11', 2400, 65, NULL, NULL);
INSERT INTO hsu.inspections VALUES (6, 'GR-4152', '2026-10-28', 2400, 55, NULL, NULL);
INSERT INTO hsu.inspections VALUES (6, 'GR-4153', '2026-11-14', 2400, 53, NULL, NULL);
INSERT INTO hsu.inspections VALUES (6, 'GR-4160', '2026-12-01', 2400, 36, NULL, NULL);
INSERT INTO hsu.inspections VALUES (6, 'GR-4167', '2026-12-18', 2400, 59, NULL, NULL);
INSERT INTO hsu.pairs OVERRIDING SYSTEM VALUE VALUES (4, 'hose-clamp', 'demo-rubber', 'demo-ohio', true, 'USD', 90000, 91000, 400000, 180, 40, 30, 0.09, 0.2, 0.005, 0.4, 0.5, 5, 4, 0.025, 0.01, 0.01, 0.004, 0.04, 250, NULL, NULL, NULL, NULL, 5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO hsu.pairs OVERRIDING SYSTEM VALUE VALUES (5, 'control-board', 'demo-elektronik', 'demo-bremen', true, 'EUR', 12000, 40000, 30000, 2200, 150, 65, 9, 16, 1.1, 38, 55, 260, 310, 0.01, 0.004, 0.02, 0.008, 0.01, 20, NULL, NULL, NULL, NULL, 21, NULL, NULL, NULL, NULL, 0.98, NULL, NULL, 12, 3, NULL, NULL, NULL, NULL, NULL);
INSERT INTO hsu.pairs OVERRIDING SYSTEM VALUE VALUES (6, 'sensor', 'demo-elektronik', 'demo-bremen', true, 'EUR', 45000, 200000, 160000, 900, 150, 40, 1.5, 3.2, 0.15, 6, 9, 70, 85, NULL, NULL, 0.01, NULL, 0.02, 100, NULL, NULL, NULL, 4, 21, NULL, NULL, NULL, NULL, NULL, 0.99, NULL, 40, 3, NULL, NULL, NULL, NULL, NULL);
INSERT INTO hsu.pairs OVERRIDING SYSTEM VALUE VALUES (8, 'bolt-4', 'demo-bolts', 'demo-ohio', true, 'USD', 3600, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 14, 4, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 500, NULL, NULL);
INSERT INTO hsu.pairs OVERRIDING SYSTEM VALUE VALUES (9, 'bolt-5', 'demo-bolts', 'demo-ohio', true, 'USD', 4500, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 14, 5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 500, NULL, NULL);
INSERT INTO hsu.pairs OVERRIDING SYSTEM VALUE VALUES (10, 'bolt-6', 'demo-bolts', 'demo-ohio', true, 'USD', 5400, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 14, 6, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 500, NULL, NULL);
INSERT INTO hsu.pairs OVERRIDING SYSTEM VALUE VALUES (12, 'bolt-8', 'demo-bolts', 'demo-ohio', true, 'USD', 7200, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 14, 8, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 500, NULL, NULL);
INSERT INTO hsu.pairs OVERRIDING SYSTEM VALUE VALUES (13, 'bolt-9', 'demo-bolts', 'demo-ohio', true, 'USD', 8100, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 14, 9, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 500, NULL, NULL);
INSERT INTO hsu.pairs OVERRIDING SYSTEM VALUE VALUES (14, 'bolt-10', 'demo-bolts', 'demo-ohio', true, 'USD', 9000, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 14, 10, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 500, NULL, NULL);
INSERT INTO hsu.pairs OVERRIDING SYSTEM VALUE VALUES (15, 'bolt-11', 'demo-bolts', 'demo-ohio', true, 'USD', 9900, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 14, 11, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 500, NULL, NULL);
INSERT INTO hsu.pairs OVERRIDING SYSTEM VALUE VALUES (16, 'bolt-12', 'demo-bolts', 'demo-ohio', true, 'USD', 10800, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 14, 12, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 500, NULL, NULL);
INSERT INTO hsu.pairs OVERRIDING SYSTEM VALUE VALUES (17, 'bolt-13', 'demo-bolts', 'demo-ohio', true, 'USD', 11700, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 14, 13, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 500, NULL, NULL);
INSERT INTO hsu.pairs OVERRIDING SYSTEM VALUE VALUES (18, 'bolt-14', 'demo-bolts', 'demo-ohio', true, 'USD', 12600, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 14, 14, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 500, NULL, NULL);
INSERT INTO hsu.pairs OVERRIDING SYSTEM VALUE VALUES (19, 'bolt-15', 'demo-bolts', 'demo-ohio', true, 'USD', 13500, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 14, 15, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 500, NULL, NULL);
INSERT INTO hsu.pairs OVERRIDING SYSTEM VALUE VALUES (11, 'bolt-7', 'demo-bolts', 'demo-ohio', true, 'USD', 6930.000000000001, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 14, 7, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 500, NULL, NULL);
INSERT INTO hsu.pairs OVERRIDING SYSTEM VALUE VALUES (1, 'brake-disc', 'demo-foundry', 'demo-ohio', true, 'USD', 36000, 110000, 150000, 1400, 80, 300, 2.4, 4.8, 0.2, 14, 18, 90, 140, 0.015, 0.006, 0.01, 0.004, 0.03, 48, NULL, 960, NULL, NULL, 12, NULL, NULL, NULL, NULL, NULL, 0.99, NULL, 30, 1.5, NULL, NULL, 480, NULL, NULL);
INSERT INTO hsu.pairs OVERRIDING SYSTEM VALUE VALUES (3, 'gasket', 'demo-rubber', 'demo-ohio', true, 'USD', NULL, 900000, 1500000, 260, 40, 30, 0.06, 0.14, 0.005, 0.3, 0.4, 6, 4, 0.03, 0.01, 0.015, 0.005, 0.05, 500, 20000, NULL, NULL, NULL, 5, NULL, NULL, NULL, NULL, 0.95, NULL, NULL, 220, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO hsu.pairs OVERRIDING SYSTEM VALUE VALUES (2, 'wheel-hub', 'demo-foundry', 'demo-ohio', false, 'USD', 18000, 70000, 90000, 1100, 80, 120, 3.1, 6.5, 0.3, 19, 25, 120, 160, 0.02, 0.008, 0.01, 0.004, 0.02, 24, NULL, NULL, NULL, NULL, 12, NULL, NULL, NULL, NULL, 0.95, NULL, NULL, 18, 1.5, NULL, NULL, 1200, 1, NULL);
INSERT INTO hsu.pins VALUES (9, 2, NULL, NULL, 'Agreed', 'postgres', '2026-12-24 18:17:49.930544+00');
INSERT INTO hsu.pins VALUES (10, NULL, 9000, '2027-06-30', NULL, 'postgres', '2026-12-24 18:17:49.9318+00');
INSERT INTO hsu.stock VALUES (1, '2026-12-18', 640, 480);
INSERT INTO hsu.stock VALUES (2, '2026-12-18', 690, 0);
INSERT INTO hsu.stock VALUES (3, '2026-12-18', 16500, 0);
INSERT INTO hsu.stock VALUES (5, '2026-12-18', 410, 340);
INSERT INTO hsu.stock VALUES (6, '2026-12-18', 3650, 0);
INSERT INTO hsu.stock VALUES (8, '2026-12-18', 300, 50);
INSERT INTO hsu_internal.baseline VALUES (true, '2026-12-24 18:17:52.153781+00', '2026-12-20', 365, 3, '66f95095-4ed2-460e-9f0c-49593af917e0 f9ecefd1-122c-494c-a28b-f93d568a09c0', '2026-12-24 18:17:50.274912+00');
INSERT INTO hsu_internal.deleted_pairs VALUES (7, 'epoxy-kg', 'demo-chemie', 'demo-bremen', 'EUR');
INSERT INTO hsu_internal.exceptions VALUES (4, 1, -3580140886327239573, 'production_too_slow', 'production_rate 91,000 gives 87,838 good units a year after defects and false rejects, which does not exceed annual_demand 90,000. Raise it above 93,241.', '2026-12-24 18:17:50.274912+00');
INSERT INTO hsu_internal.exceptions VALUES (3, 4, 5181815726602886457, 'missing_value', 'annual_demand is null, and every rate and cost is required. Enter a value, or add a default to hsu.defaults; use 0 for a cost that does not apply.', '2026-12-24 18:17:52.153781+00');
INSERT INTO hsu_internal.input_log VALUES (1, '2026-12-24 18:17:51.242482+00', '913', '2026-12-24 18:17:51.580004+00', 'postgres', 'freight_cost', '120', '300');
INSERT INTO hsu_internal.input_log VALUES (8, '2026-12-24 18:17:50.54624+00', '907', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '3600', '0');
INSERT INTO hsu_internal.input_log VALUES (9, '2026-12-24 18:17:50.547401+00', '907', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '4500', '0');
INSERT INTO hsu_internal.input_log VALUES (10, '2026-12-24 18:17:50.547564+00', '907', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '5400', '0');
INSERT INTO hsu_internal.input_log VALUES (11, '2026-12-24 18:17:50.547665+00', '907', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '6300', '0');
INSERT INTO hsu_internal.input_log VALUES (12, '2026-12-24 18:17:50.547753+00', '907', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '7200', '0');
INSERT INTO hsu_internal.input_log VALUES (13, '2026-12-24 18:17:50.547835+00', '907', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '8100', '0');
INSERT INTO hsu_internal.input_log VALUES (14, '2026-12-24 18:17:50.547917+00', '907', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '9000', '0');
INSERT INTO hsu_internal.input_log VALUES (15, '2026-12-24 18:17:50.547975+00', '907', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '9900', '0');
INSERT INTO hsu_internal.input_log VALUES (16, '2026-12-24 18:17:50.548027+00', '907', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '10800', '0');
INSERT INTO hsu_internal.input_log VALUES (17, '2026-12-24 18:17:50.548076+00', '907', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '11700', '0');
INSERT INTO hsu_internal.input_log VALUES (18, '2026-12-24 18:17:50.548338+00', '907', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '12600', '0');
INSERT INTO hsu_internal.input_log VALUES (19, '2026-12-24 18:17:50.548391+00', '907', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '13500', '0');
INSERT INTO hsu_internal.input_log VALUES (8, '2026-12-24 18:17:51.205973+00', '911', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '0', '3600');
INSERT INTO hsu_internal.input_log VALUES (9, '2026-12-24 18:17:51.206628+00', '911', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '0', '4500');
INSERT INTO hsu_internal.input_log VALUES (10, '2026-12-24 18:17:51.20671+00', '911', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '0', '5400');
INSERT INTO hsu_internal.input_log VALUES (11, '2026-12-24 18:17:51.206759+00', '911', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '0', '6300');
INSERT INTO hsu_internal.input_log VALUES (12, '2026-12-24 18:17:51.206803+00', '911', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '0', '7200');
INSERT INTO hsu_internal.input_log VALUES (13, '2026-12-24 18:17:51.206846+00', '911', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '0', '8100');
INSERT INTO hsu_internal.input_log VALUES (14, '2026-12-24 18:17:51.206893+00', '911', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '0', '9000');
INSERT INTO hsu_internal.input_log VALUES (15, '2026-12-24 18:17:51.206926+00', '911', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '0', '9900');
INSERT INTO hsu_internal.input_log VALUES (16, '2026-12-24 18:17:51.206958+00', '911', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '0', '10800');
INSERT INTO hsu_internal.input_log VALUES (17, '2026-12-24 18:17:51.206987+00', '911', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '0', '11700');
INSERT INTO hsu_internal.input_log VALUES (18, '2026-12-24 18:17:51.207016+00', '911', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '0', '12600');
INSERT INTO hsu_internal.input_log VALUES (19, '2026-12-24 18:17:51.207044+00', '911', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '0', '13500');
INSERT INTO hsu_internal.input_log VALUES (11, '2026-12-24 18:17:51.207782+00', '912', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '6300', '6930.000000000001');
INSERT INTO hsu_internal.input_log VALUES (3, '2026-12-24 18:17:51.243861+00', '914', '2026-12-24 18:17:52.153781+00', 'postgres', 'annual_demand', '240000', NULL);
INSERT INTO hsu_internal.input_log VALUES (2, '2026-12-24 18:17:51.24432+00', '915', '2026-12-24 18:17:52.153781+00', 'postgres', 'active', 'true', 'false');
INSERT INTO hsu_internal.migrations VALUES (1, '0001_inputs.sql', '2026-12-24 18:17:47.175502');
INSERT INTO hsu_internal.migrations VALUES (2, '0002_deleted_pairs.sql', '2026-12-24 18:17:47.197002');
INSERT INTO hsu_internal.migrations VALUES (3, '0003_runs.sql', '2026-12-24 18:17:47.214717');
INSERT INTO hsu_internal.migrations VALUES (4, '0004_plans.sql', '2026-12-24 18:17:47.238762');
INSERT INTO hsu_internal.migrations VALUES (5, '0005_output_views.sql', '2026-12-24 18:17:47.255978');
INSERT INTO hsu_internal.migrations VALUES (6, '0006_page_secret.sql', '2026-12-24 18:17:47.261504');
INSERT INTO hsu_internal.migrations VALUES (7, '0007_replication.sql', '2026-12-24 18:17:47.268307');
INSERT INTO hsu_internal.migrations VALUES (8, '0008_more_inputs.sql', '2026-12-24 18:17:47.303124');
INSERT INTO hsu_internal.migrations VALUES (9, '0009_change_log.sql', '2026-12-24 18:17:47.342764');
INSERT INTO hsu_internal.migrations VALUES (10, '0010_guarded_runs.sql', '2026-12-24 18:17:47.352007');
INSERT INTO hsu_internal.migrations VALUES (11, '0011_more_results.sql', '2026-12-24 18:17:47.366405');
INSERT INTO hsu_internal.migrations VALUES (12, '0012_more_views.sql', '2026-12-24 18:17:47.40177');
INSERT INTO hsu_internal.order_changes VALUES (4, 2, '2026-12-24 18:17:52.153781+00', 5, NULL, 888, NULL, 751.5450718571528, NULL, 33925.90162461307, NULL, 'active true → false');
INSERT INTO hsu_internal.order_changes VALUES (4, 11, '2026-12-24 18:17:52.153781+00', 3, 3, 827, 827, 241.64383561643837, 265.80821917808225, 3209.083196002345, 3394.0254480268222, 'annual_demand 6300 → 6930.000000000001');
INSERT INTO hsu_internal.order_changes VALUES (4, 7, '2026-12-24 18:17:52.153781+00', 2, NULL, 900, NULL, 175.43075412199767, NULL, 7341.944503119519, NULL, 'the pair was deleted');
INSERT INTO hsu_internal.page_secret VALUES (true, '\x361d8a573c3e4b0aa7ec6cf74b07576cf0f31eddfe394601898a502a198ff738');
INSERT INTO hsu_internal.past_plans VALUES ('2026-12-24 18:17:51.580004+00', 1, 1, '2026-12-24 18:17:50.274912+00', -5709623322187378108, 960, 8640, 9.49146, 1408.4107701182395, 16111.742766195597, 29115.508855669446, 6323.813430412414, 4614.674665436087, 8786.225454950552, 25502.53807106599, 960, 18846.36479015772, 70848.40094530911, 2716.996067427077, 0.015, 0.006, 0.01, 0.004, 0.03, 9, 1, 'USD', 7383.479464697739, 7752.653437932626, 6545.454545454546, 3820.9506229810795, 108263.95939086293, 12, 224.3029510893441, 1076.6541652288518, NULL, NULL, 48882.299249993, NULL, true);
INSERT INTO hsu_internal.past_plans VALUES ('2026-12-24 18:17:52.153781+00', 2, 1, '2026-12-24 18:17:50.274912+00', 5724813147296029982, 888, 4440, 17.470067999999998, 751.5450718571528, 12135.344735574543, 21790.556889038526, 4930.719216433503, 2507.1453642882216, 7248.704947416388, 19239.332096474955, 1080, 13343.147277789707, 32123.05759244535, 1058.9313340868102, 0.02, 0.008, 0.01, 0.004, 0.02, 5, 1, 'USD', 5565.862708719852, 7050.09276437848, 4545.454545454546, 2077.9220779220786, 90597.4025974026, 12, 159.5202669164966, 1036.881734957228, NULL, NULL, 43665.733638465594, NULL, true);
INSERT INTO hsu_internal.past_plans VALUES ('2026-12-24 18:17:52.153781+00', 5, 1, '2026-12-24 18:17:50.274912+00', 3871924102819021902, 380, 3040, 11.014411764705883, 922.8332086681847, 19644.87588380853, 43393.80116959064, 9734.405458089668, 2153.996101364522, 11757.682901352393, 39392.59259259259, 580, 23125.732717685605, 74127.41379310343, 3155.797682166376, 0.03294117647058824, 0.01260146095775253, 0.014598540145985401, 0.007115120972806968, 0, 8, 2, 'EUR', 13851.851851851852, 15762.962962962964, 9777.777777777777, 0, 209132.95485266286, 21, 232.4222497640751, 3718.7559962252017, NULL, NULL, NULL, NULL, true);
INSERT INTO hsu_internal.past_plans VALUES ('2026-12-24 18:17:52.153781+00', 6, 1, '2026-12-24 18:17:50.274912+00', -7899791201357406985, 2000, 8000, 15.8994, 3118.0749394173554, 12482.779063360882, 16602.846648301198, 6026.170798898072, 918.2736455463728, 6985.074747474749, 15156.106519742887, 2300, 14972.560277877592, 25988.49163572484, 2387.742048149481, 0.01, 0, 0.01, 0, 0.02, 4, 1, 'EUR', 6887.052341597796, 2754.8209366391184, 4090.909090909091, 1423.324150596878, 58025.71166207529, 21, 528.5055217034796, 1691.217669451135, NULL, NULL, NULL, NULL, true);
INSERT INTO hsu_internal.past_plans VALUES ('2026-12-24 18:17:52.153781+00', 7, 1, '2026-12-24 18:17:50.274912+00', -1306919297221003016, 900, 1800, 40.775473125, 175.43075412199767, 3093.4711633635134, 4248.473339756006, 3401.554644744542, 760.8740652718054, 1838.7035152811957, 1340.8122778219758, 900, 3362.0149511065033, 6913.991019448165, 268.5437877429904, 0.005, 0.002, 0.002, 0, 0.1, 2, 1, 'EUR', 644.5050905831764, 281.9709771301397, 112.2244488977956, 302.111761210864, 1955.670134238326, 8, NULL, NULL, NULL, NULL, NULL, NULL, true);
INSERT INTO hsu_internal.past_plans VALUES ('2026-12-24 18:17:52.153781+00', 11, 1, '2026-12-24 18:17:50.274912+00', 7288105328747029733, 827, 2481, 47.43435714285714, 241.64383561643837, 1443.7306697726967, 1765.3525262296484, 897.7318529918289, 461.69066725294056, 1359.660675757576, 490.00000000000006, 958, 1684.444719120221, 2354.8930558191523, 208.4482530476539, 0.01, 0, 0, 0, 0, 3, 1, 'USD', 222.72727272727275, 267.2727272727273, 0, 0, 1559.0909090909095, 14, NULL, NULL, NULL, NULL, 3384.8217171717174, NULL, true);
INSERT INTO hsu_internal.plans VALUES (3, 1, '2026-12-24 18:17:50.274912+00', 252031779977879040, 20000, 60000, 29.061604166666665, 4114.659451605746, 5423.091579883825, 7350.818985818201, 1255.9526924485847, 376.78580773457537, 2394.717515306924, 8746.454550211942, 20000, 5758.012297870115, 8662.72437071537, 334.9207179862897, 0.03, 0.01, 0.015, 0.005, 0.05, 3, 1, 'USD', 1255.9526924485847, 2260.714846407452, 1461.9289340101523, 3767.8580773457534, 67707.15369721074, 5, 821.8267693080119, 115.05574770312167, NULL, NULL, NULL, NULL, true);
INSERT INTO hsu_internal.plans VALUES (8, 1, '2026-12-24 18:17:50.274912+00', 4568208125806131788, 827, 2481, 83.010125, 138.08219178082192, 770.4434996103722, 943.3183266766823, 512.989630281045, 263.82323843025176, 776.9489575757577, 160, 958, 907.9943849518147, 1280.1986292992556, 119.11328745580204, 0.01, 0, 0, 0, 0, 3, 1, 'USD', 72.72727272727273, 87.27272727272728, 0, 0, 509.0909090909091, 14, NULL, NULL, NULL, NULL, 1814.1838383838385, NULL, true);
INSERT INTO hsu_internal.plans VALUES (9, 1, '2026-12-24 18:17:50.274912+00', -5516018851075432763, 1092, 2184, 87.6876, 172.6027397260274, 1062.649884115884, 1142.9392607392608, 728.4382284382284, 249.75024975024974, 977.4006666666667, 249.99999999999997, 958, 1157.7202539170407, 1627.5210138967966, 135.50474732342536, 0.01, 0, 0, 0, 0, 2, 1, 'USD', 113.63636363636363, 136.36363636363635, 0, 0, 795.4545454545455, 14, NULL, NULL, NULL, 13.386861996326616, 2317.7297979797977, 1, true);
INSERT INTO hsu_internal.plans VALUES (10, 1, '2026-12-24 18:17:50.274912+00', -9048505085100930288, 9000, 9000, 602.25, 207.12328767123287, 6116.903030303031, 1141.818181818182, 212.12121212121212, 36.36363636363637, 6650.236363636364, 360, 958, 1416.5370319731767, 1985.752489403429, -4389.4085415069285, 0.01, 0, 0, 0, 0, 1, 1, 'USD', 163.63636363636365, 196.36363636363637, 0, 0, 1145.4545454545455, 14, NULL, NULL, NULL, 4568.07847269063, 2841.275757575758, 1, true);
INSERT INTO hsu_internal.plans VALUES (12, 1, '2026-12-24 18:17:50.274912+00', -2726554020593739505, 827, 2481, 41.5050625, 276.16438356164383, 1686.34154467529, 2061.182107898819, 1025.97926056209, 527.6464768605035, 1553.8979151515155, 640, 958, 1961.443315358175, 2734.9427131439656, 238.22657491160408, 0.01, 0, 0, 0, 0, 3, 1, 'USD', 290.90909090909093, 349.0909090909091, 0, 0, 2036.3636363636365, 14, NULL, NULL, NULL, NULL, 3948.367676767677, NULL, true);
INSERT INTO hsu_internal.plans VALUES (13, 1, '2026-12-24 18:17:50.274912+00', -5240196163382821353, 827, 2481, 36.893388888888886, 310.6849315068493, 1938.043328668792, 2367.9207804770804, 1154.2266681323513, 593.6022864680664, 1748.1351545454545, 810, 958, 2247.532820687037, 3125.901461377871, 268.0048967755547, 0.01, 0, 0, 0, 0, 3, 1, 'USD', 368.1818181818182, 441.81818181818176, 0, 0, 2577.2727272727275, 14, NULL, NULL, NULL, NULL, 4531.913636363636, NULL, true);
INSERT INTO hsu_internal.plans VALUES (14, 1, '2026-12-24 18:17:50.274912+00', 1352689523260590746, 827, 2481, 33.20405, 345.2054794520548, 2198.836021753203, 2685.5685439644326, 1282.4740757026125, 659.5580960756294, 1942.372393939394, 999.9999999999999, 958, 2542.713235106809, 3527.769300520866, 297.7832186395053, 0.01, 0, 0, 0, 0, 3, 1, 'USD', 454.5454545454545, 545.4545454545454, 0, 0, 3181.818181818182, 14, NULL, NULL, NULL, NULL, 5135.459595959595, NULL, true);
INSERT INTO hsu_internal.plans VALUES (15, 1, '2026-12-24 18:17:50.274912+00', -1963537206779596136, 827, 2481, 30.1855, 379.7260273972603, 2468.719623928523, 3014.1253983608763, 1410.721483272874, 725.5139056831922, 2136.6096333333335, 1210, 958, 2846.9845586174897, 3940.546230572953, 327.56154050345594, 0.01, 0, 0, 0, 0, 3, 1, 'USD', 550, 660, 0, 0, 3850.000000000001, 14, NULL, NULL, NULL, NULL, 5759.0055555555555, NULL, true);
INSERT INTO hsu_internal.plans VALUES (16, 1, '2026-12-24 18:17:50.274912+00', 2584805697560866901, 827, 2481, 27.670041666666666, 414.24657534246575, 2747.694135194753, 3353.591343666411, 1538.9688908431353, 791.4697152907553, 2330.846872727273, 1440, 958, 3160.3467912190804, 4364.232251534131, 357.33986236740566, 0.01, 0, 0, 0, 0, 3, 1, 'USD', 654.5454545454546, 785.4545454545455, 0, 0, 4581.818181818182, 14, NULL, NULL, NULL, NULL, 6402.551515151516, NULL, true);
INSERT INTO hsu_internal.plans VALUES (17, 1, '2026-12-24 18:17:50.274912+00', -6314930078968022160, 827, 2481, 25.541576923076924, 448.7671232876712, 3035.759555551891, 3703.966379881035, 1667.2162984133963, 857.4255248983181, 2525.0841121212125, 1690, 958, 3482.799932911579, 4798.827363404399, 387.1181842313572, 0.01, 0, 0, 0, 0, 3, 1, 'USD', 768.1818181818182, 921.8181818181818, 0, 0, 5377.272727272727, 14, NULL, NULL, NULL, NULL, 7066.097474747475, NULL, true);
INSERT INTO hsu_internal.plans VALUES (18, 1, '2026-12-24 18:17:50.274912+00', 4626617481412757114, 827, 2481, 23.71717857142857, 483.28767123287673, 3332.915884999939, 4065.250507004752, 1795.4637059836577, 923.3813345058811, 2719.321351515152, 1960.0000000000002, 958, 3814.3439836949874, 5244.331566183759, 416.8965060953078, 0.01, 0, 0, 0, 0, 3, 1, 'USD', 890.909090909091, 1069.0909090909092, 0, 0, 6236.363636363638, 14, NULL, NULL, NULL, NULL, 7749.643434343435, NULL, true);
INSERT INTO hsu_internal.plans VALUES (19, 1, '2026-12-24 18:17:50.274912+00', -4444430635736363590, 827, 2481, 22.136033333333334, 517.8082191780821, 3639.1631235388954, 4437.443725037558, 1923.7111135539187, 989.3371441134439, 2913.5585909090914, 2250, 958, 4154.978943569305, 5700.744859872208, 446.67482795925935, 0.01, 0, 0, 0, 0, 3, 1, 'USD', 1022.7272727272726, 1227.2727272727273, 0, 0, 7159.09090909091, 14, NULL, NULL, NULL, NULL, 8453.189393939394, NULL, true);
INSERT INTO hsu_internal.plans VALUES (1, 3, '2026-12-24 18:17:51.580004+00', -8263031814958394810, 960, 8640, 9.49146, 1408.4107701182395, 23033.754764349727, 29115.508855669446, 6323.813430412414, 11536.686663590217, 8786.225454950552, 25502.53807106599, 960, 25768.376788311853, 70848.40094530911, 2716.9960674270696, 0.015, 0.006, 0.01, 0.004, 0.03, 9, 1, 'USD', 7383.479464697739, 7752.653437932626, 6545.454545454546, 3820.9506229810795, 108263.95939086293, 12, 224.3029510893441, 1076.6541652288518, NULL, NULL, 62726.323246301254, NULL, false);
INSERT INTO hsu_internal.plans VALUES (5, 4, '2026-12-24 18:17:52.153781+00', 4213652075167457406, 380, 3040, 11.01101225490196, 922.7237364810322, 20613.719453530524, 45070.68409678101, 9737.41083180319, 2154.661120228791, 11757.135550116538, 42035.19604816302, 580, 24095.397378132497, 75817.48091684323, 3156.9907830327575, 0.03147058823529412, 0, 0.01639842089280292, 0.0073482070124187455, 0.009345794392523364, 8, 2, 'EUR', 13856.128434702072, 15063.908613769683, 11003.396109910469, 2111.7628897807967, 195034.95275232286, 21, 232.0996219860292, 3713.5939517764673, NULL, NULL, NULL, NULL, false);
INSERT INTO hsu_internal.plans VALUES (6, 4, '2026-12-24 18:17:52.153781+00', 3982036311639918876, 2000, 8000, 15.866838487972508, 3118.7150905459234, 12630.03894814988, 17337.549407114628, 6038.537549407114, 920.1581027667985, 6981.22471890087, 16027.667984189724, 2300, 15123.587151602815, 26751.69015294724, 2389.9144175790716, 0.012027491408934709, 0.003292282183309041, 0.01, 0, 0.02, 4, 2, 'EUR', 6901.185770750988, 3320.1581027667985, 4090.909090909091, 1715.4150197628458, 72172.33201581029, 21, 529.037252005667, 1692.9192064181345, NULL, NULL, NULL, NULL, false);
INSERT INTO hsu_internal.plans VALUES (11, 4, '2026-12-24 18:17:52.153781+00', 6444596015713342789, 827, 2481, 43.122142857142855, 265.80821917808225, 1524.9972045277443, 1869.0282434990781, 987.5050382910119, 507.85973397823466, 1359.660675757576, 539.0000000000001, 1005, 1778.0623208955226, 2483.037087290819, 215.26299227168556, 0.01, 0, 0, 0, 0, 3, 1, 'USD', 245.00000000000006, 294.00000000000006, 0, 0, 1715.0000000000005, 14, NULL, NULL, NULL, 3.2267857605606878, 3572.0540404040407, 2, false);
INSERT INTO hsu_internal.run_totals VALUES (1, 'USD', 15, 153050.74119604815, 219645.2081804429, 66594.46698439473, 2924.11147730358, 65748.32471775288, 14, 11675.441652051864);
INSERT INTO hsu_internal.run_totals VALUES (1, 'EUR', 3, 99466.24726818077, 148490.20439494614, 49023.95712676538, 5812.083518058847, 55889.51139015746, 0, NULL);
INSERT INTO hsu_internal.run_totals VALUES (4, 'USD', 13, 113457.88325591167, 166902.04027302342, 53444.157017111786, 1537.0741644545046, 37811.538071065996, 13, 8859.911707561309);
INSERT INTO hsu_internal.run_totals VALUES (4, 'EUR', 2, 95651.99190557604, 141788.15559952575, 46136.16369394974, 5546.905200611829, 58062.86403235275, 0, NULL);
INSERT INTO hsu_internal.runs OVERRIDING SYSTEM VALUE VALUES (1, 'cli', 'planner', 'succeeded', NULL, NULL, NULL, '2026-10-01', '2026-12-24 18:17:50.237084+00', '2026-12-24 18:17:50.274912+00', '2026-12-24 18:17:50.48119+00', 19, 18, 1, NULL, NULL, 1, NULL, '-infinity', 0, false, 19, false, 18);
INSERT INTO hsu_internal.runs OVERRIDING SYSTEM VALUE VALUES (2, 'cli', 'planner', 'failed', NULL, NULL, NULL, '2026-10-02', '2026-12-24 18:17:50.856293+00', '2026-12-24 18:17:50.889369+00', '2026-12-24 18:17:51.14804+00', NULL, NULL, NULL, 'It would upset 12 of 18 published plans (66.7%: 12 withdrawn), and Hsu:Guard:MaxUpsetShare allows 20%.
The commonest causes: annual_demand (12). For example:
- bolt-4 / demo-bolts / demo-ohio: annual_demand 3600 → 0
- bolt-5 / demo-bolts / demo-ohio: annual_demand 4500 → 0
- bolt-6 / demo-bolts / demo-ohio: annual_demand 5400 → 0
Nothing was published. Mend the feed and run again; "hsu run --dry-run" lists every change. If the change is meant, repeat the run with "hsu run --force" or "select hsu.force_run()", and the same filters.', NULL, 1, NULL, '-infinity', 12, true, NULL, false, NULL);
INSERT INTO hsu_internal.runs OVERRIDING SYSTEM VALUE VALUES (3, 'cli', 'planner', 'succeeded', 'brake-disc', NULL, NULL, '2026-12-20', '2026-12-24 18:17:51.545762+00', '2026-12-24 18:17:51.580004+00', '2026-12-24 18:17:51.790571+00', 1, 1, 0, NULL, NULL, 1, NULL, '-infinity', 0, false, 1, false, 0);
INSERT INTO hsu_internal.runs OVERRIDING SYSTEM VALUE VALUES (4, 'cli', 'planner', 'succeeded', NULL, NULL, NULL, '2026-12-20', '2026-12-24 18:17:52.114862+00', '2026-12-24 18:17:52.153781+00', '2026-12-24 18:17:52.445534+00', 17, 5, 2, NULL, NULL, 1, NULL, '-infinity', 3, false, 16, false, 3);
INSERT INTO hsu_internal.used_defaults VALUES ('2026-12-24 18:17:50.274912+00', NULL, NULL, NULL, NULL, 'production_rate', 5, 'annual_demand');
INSERT INTO hsu_internal.used_defaults VALUES ('2026-12-24 18:17:50.274912+00', NULL, NULL, NULL, NULL, 'screening_rate', 20, 'annual_demand');
INSERT INTO hsu_internal.used_defaults VALUES ('2026-12-24 18:17:50.274912+00', NULL, NULL, NULL, 'USD', 'setup_cost', 300, NULL);
INSERT INTO hsu_internal.used_defaults VALUES ('2026-12-24 18:17:50.274912+00', NULL, NULL, NULL, 'USD', 'order_cost', 50, NULL);
INSERT INTO hsu_internal.used_defaults VALUES ('2026-12-24 18:17:50.274912+00', NULL, NULL, NULL, 'USD', 'freight_cost', 60, NULL);
INSERT INTO hsu_internal.used_defaults VALUES ('2026-12-24 18:17:50.274912+00', NULL, NULL, NULL, NULL, 'vendor_holding_cost', 0.14, 'unit_cost');
INSERT INTO hsu_internal.used_defaults VALUES ('2026-12-24 18:17:50.274912+00', NULL, NULL, NULL, NULL, 'buyer_holding_cost', 0.22, 'unit_cost');
INSERT INTO hsu_internal.used_defaults VALUES ('2026-12-24 18:17:50.274912+00', NULL, NULL, NULL, NULL, 'inspection_cost', 0.005, 'unit_cost');
INSERT INTO hsu_internal.used_defaults VALUES ('2026-12-24 18:17:50.274912+00', NULL, NULL, NULL, NULL, 'defect_cost', 0.6, 'unit_cost');
INSERT INTO hsu_internal.used_defaults VALUES ('2026-12-24 18:17:50.274912+00', NULL, NULL, NULL, NULL, 'false_reject_cost', 0.2, 'unit_cost');
INSERT INTO hsu_internal.used_defaults VALUES ('2026-12-24 18:17:50.274912+00', NULL, NULL, NULL, NULL, 'buyer_post_sale_cost', 3, 'unit_cost');
INSERT INTO hsu_internal.used_defaults VALUES ('2026-12-24 18:17:50.274912+00', NULL, NULL, NULL, NULL, 'vendor_post_sale_cost', 1, 'unit_cost');
INSERT INTO hsu_internal.used_defaults VALUES ('2026-12-24 18:17:50.274912+00', NULL, NULL, NULL, NULL, 'defect_rate', 0.01, NULL);
INSERT INTO hsu_internal.used_defaults VALUES ('2026-12-24 18:17:50.274912+00', NULL, NULL, NULL, NULL, 'pack_size', 1, NULL);
INSERT INTO hsu_internal.used_defaults VALUES ('2026-12-24 18:17:50.274912+00', NULL, NULL, NULL, NULL, 'max_batch_days', 365, NULL);
INSERT INTO hsu_internal.used_defaults VALUES ('2026-12-24 18:17:50.274912+00', NULL, 'demo-bolts', NULL, NULL, 'fill_rate', 0.95, NULL);
INSERT INTO hsu_internal.used_defaults VALUES ('2026-12-24 18:17:50.274912+00', NULL, 'demo-bolts', NULL, NULL, 'daily_demand_sd', 12, NULL);
INSERT INTO hsu_internal.used_defaults VALUES ('2026-12-24 18:17:50.274912+00', NULL, 'demo-bolts', NULL, NULL, 'change_threshold', 0.05, NULL);
INSERT INTO hsu_internal.vendor_totals VALUES ('demo-foundry', 'USD', 1, 52149.26362001919, 96616.77773362095, 44467.5141136018, 2716.9960674270696, 25502.538071065996, 1, 10577.059626282076, 248475.0394886229);
INSERT INTO hsu_internal.vendor_totals VALUES ('demo-bolts', 'USD', 12, 61308.619635892486, 70285.26253940247, 8976.642903509986, -1179.921902972565, 12309, 12, -1717.1479187207674, 133311.03009401573);
INSERT INTO hsu_internal.vendor_totals VALUES ('demo-elektronik', 'EUR', 2, 95651.99190557604, 141788.15559952575, 46136.16369394974, 5546.905200611829, 58062.86403235275, 0, NULL, 237440.14750510184);
INSERT INTO hsu_internal.warnings VALUES (10, 2946382885137578760, 'outside_limits', 'The pinned plan breaks max_batch_days 365 with a batch that covers 602.3 days. Change the pin or the limit, unless that is meant.');
INSERT INTO hsu_quartz.qrtz_cron_triggers VALUES ('hsu', 'nightly', 'DEFAULT', '0 0 2 * * ?', 'Europe/Berlin');
INSERT INTO hsu_quartz.qrtz_job_details VALUES ('hsu', 'nightly', 'DEFAULT', NULL, 'Hsu.Worker.Scheduling.NightlyJob, hsu', false, false, false, true, NULL);
INSERT INTO hsu_quartz.qrtz_locks VALUES ('hsu', 'TRIGGER_ACCESS');
INSERT INTO hsu_quartz.qrtz_locks VALUES ('hsu', 'STATE_ACCESS');
INSERT INTO hsu_quartz.qrtz_scheduler_state VALUES ('hsu', 'worker1126045901614', 639337330734653551, 5000, '4.7.3');
INSERT INTO hsu_quartz.qrtz_triggers VALUES ('hsu', 'nightly', 'DEFAULT', 'nightly', 'DEFAULT', '0 2 * * * in Europe/Berlin', 639337572000000000, NULL, 5, 'WAITING', 'CRON', 639337330730000000, NULL, NULL, 1, NULL, NULL, NULL, false, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
SELECT pg_catalog.setval('hsu.pairs_pair_id_seq', 19, true);
SELECT pg_catalog.setval('hsu_internal.migrations_schemaversionsid_seq', 12, true);
SELECT pg_catalog.setval('hsu_internal.runs_run_id_seq', 4, true);
ALTER TABLE ONLY hsu.defaults
    ADD CONSTRAINT defaults_vendor_buyer_currency_input_key UNIQUE NULLS NOT DISTINCT (vendor, buyer, currency, input);
ALTER TABLE ONLY hsu.inspections
    ADD CONSTRAINT inspections_pkey PRIMARY KEY (pair_id, lot_ref);
ALTER TABLE ONLY hsu.pairs
    ADD CONSTRAINT pairs_pkey PRIMARY KEY (pair_id);
ALTER TABLE ONLY hsu.pairs
    ADD CONSTRAINT pairs_product_vendor_buyer_key UNIQUE (product, vendor, buyer);
ALTER TABLE ONLY hsu.pins
    ADD CONSTRAINT pins_pkey PRIMARY KEY (pair_id);
ALTER TABLE ONLY hsu.stock
    ADD CONSTRAINT stock_pkey PRIMARY KEY (pair_id);
ALTER TABLE ONLY hsu_internal.migrations
    ADD CONSTRAINT "PK_migrations_Id" PRIMARY KEY (schemaversionsid);
ALTER TABLE ONLY hsu_internal.baseline
    ADD CONSTRAINT baseline_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY hsu_internal.deleted_pairs
    ADD CONSTRAINT deleted_pairs_pkey PRIMARY KEY (pair_id);
ALTER TABLE ONLY hsu_internal.exceptions
    ADD CONSTRAINT exceptions_pkey PRIMARY KEY (pair_id);
ALTER TABLE ONLY hsu_internal.input_log
    ADD CONSTRAINT input_log_pkey PRIMARY KEY (pair_id, changed_at, input);
ALTER TABLE ONLY hsu_internal.order_changes
    ADD CONSTRAINT order_changes_pkey PRIMARY KEY (run_id, pair_id);
ALTER TABLE ONLY hsu_internal.page_secret
    ADD CONSTRAINT page_secret_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY hsu_internal.past_plans
    ADD CONSTRAINT past_plans_pkey PRIMARY KEY (pair_id, run_id);
ALTER TABLE ONLY hsu_internal.plans
    ADD CONSTRAINT plans_pkey PRIMARY KEY (pair_id) INCLUDE (fingerprint);
ALTER TABLE ONLY hsu_internal.run_totals
    ADD CONSTRAINT run_totals_pkey PRIMARY KEY (run_id, currency);
ALTER TABLE ONLY hsu_internal.runs
    ADD CONSTRAINT runs_pkey PRIMARY KEY (run_id);
ALTER TABLE ONLY hsu_internal.runs
    ADD CONSTRAINT runs_retry_of_key UNIQUE (retry_of);
ALTER TABLE ONLY hsu_internal.runs
    ADD CONSTRAINT runs_scheduled_for_key UNIQUE (scheduled_for);
ALTER TABLE ONLY hsu_internal.warnings
    ADD CONSTRAINT warnings_pkey PRIMARY KEY (pair_id, code) INCLUDE (fingerprint);
ALTER TABLE ONLY hsu_quartz.qrtz_blob_triggers
    ADD CONSTRAINT qrtz_blob_triggers_pkey PRIMARY KEY (sched_name, trigger_name, trigger_group);
ALTER TABLE ONLY hsu_quartz.qrtz_calendars
    ADD CONSTRAINT qrtz_calendars_pkey PRIMARY KEY (sched_name, calendar_name);
ALTER TABLE ONLY hsu_quartz.qrtz_cron_triggers
    ADD CONSTRAINT qrtz_cron_triggers_pkey PRIMARY KEY (sched_name, trigger_name, trigger_group);
ALTER TABLE ONLY hsu_quartz.qrtz_execution_history
    ADD CONSTRAINT qrtz_execution_history_pkey PRIMARY KEY (sched_name, entry_id);
ALTER TABLE ONLY hsu_quartz.qrtz_fired_triggers
    ADD CONSTRAINT qrtz_fired_triggers_pkey PRIMARY KEY (sched_name, entry_id);
ALTER TABLE ONLY hsu_quartz.qrtz_job_details
    ADD CONSTRAINT qrtz_job_details_pkey PRIMARY KEY (sched_name, job_name, job_group);
ALTER TABLE ONLY hsu_quartz.qrtz_job_status
    ADD CONSTRAINT qrtz_job_status_pkey PRIMARY KEY (sched_name, job_group, job_name);
ALTER TABLE ONLY hsu_quartz.qrtz_locks
    ADD CONSTRAINT qrtz_locks_pkey PRIMARY KEY (sched_name, lock_name);
ALTER TABLE ONLY hsu_quartz.qrtz_misfire_history
    ADD CONSTRAINT qrtz_misfire_history_pkey PRIMARY KEY (sched_name, entry_id);
ALTER TABLE ONLY hsu_quartz.qrtz_paused_job_grps
    ADD CONSTRAINT qrtz_paused_job_grps_pkey PRIMARY KEY (sched_name, job_group);
ALTER TABLE ONLY hsu_quartz.qrtz_paused_trigger_grps
    ADD CONSTRAINT qrtz_paused_trigger_grps_pkey PRIMARY KEY (sched_name, trigger_group);
ALTER TABLE ONLY hsu_quartz.qrtz_scheduler_state
    ADD CONSTRAINT qrtz_scheduler_state_pkey PRIMARY KEY (sched_name, instance_name);
ALTER TABLE ONLY hsu_quartz.qrtz_simple_triggers
    ADD CONSTRAINT qrtz_simple_triggers_pkey PRIMARY KEY (sched_name, trigger_name, trigger_group);
ALTER TABLE ONLY hsu_quartz.qrtz_simprop_triggers
    ADD CONSTRAINT qrtz_simprop_triggers_pkey PRIMARY KEY (sched_name, trigger_name, trigger_group);
ALTER TABLE ONLY hsu_quartz.qrtz_triggers
    ADD CONSTRAINT qrtz_triggers_pkey PRIMARY KEY (sched_name, trigger_name, trigger_group);
CREATE INDEX inspections_by_date ON hsu.inspections USING btree (inspected_on);
CREATE INDEX inspections_by_pair ON hsu.inspections USING btree (pair_id, inspected_on) INCLUDE (received_qty, rejected_qty, false_reject_qty, returned_qty);
CREATE INDEX pairs_with_quality_since ON hsu.pairs USING btree (pair_id) INCLUDE (quality_since) WHERE (quality_since IS NOT NULL);
CREATE INDEX deleted_pairs_product_vendor_buyer_idx ON hsu_internal.deleted_pairs USING btree (product, vendor, buyer);
CREATE INDEX input_log_unseen ON hsu_internal.input_log USING btree (pair_id) WHERE (seen_at IS NULL);
CREATE INDEX marks_pair_id_idx ON hsu_internal.marks USING btree (pair_id);
CREATE INDEX order_changes_pair_id_idx ON hsu_internal.order_changes USING btree (pair_id);
CREATE INDEX runs_full_successes ON hsu_internal.runs USING btree (finished_at) WHERE ((status = 'succeeded'::text) AND (COALESCE(product, vendor, buyer) IS NULL));
CREATE INDEX runs_held ON hsu_internal.runs USING btree (finished_at) WHERE is_held;
CREATE UNIQUE INDEX runs_one_request_per_scope ON hsu_internal.runs USING btree ((ARRAY[product, vendor, buyer]), is_forced) WHERE ((status = 'queued'::text) AND (trigger = ANY (ARRAY['sql'::text, 'http'::text])) AND (attempt = 1));
CREATE INDEX runs_unfinished ON hsu_internal.runs USING btree (run_id) WHERE (status = ANY (ARRAY['queued'::text, 'running'::text]));
CREATE INDEX idx_qrtz_eh_fire_inst ON hsu_quartz.qrtz_execution_history USING btree (sched_name, fire_instance_id);
CREATE INDEX idx_qrtz_eh_fired_time ON hsu_quartz.qrtz_execution_history USING btree (sched_name, fired_time);
CREATE INDEX idx_qrtz_eh_inst ON hsu_quartz.qrtz_execution_history USING btree (sched_name, instance_name);
CREATE INDEX idx_qrtz_eh_job_time ON hsu_quartz.qrtz_execution_history USING btree (sched_name, job_group, job_name, fired_time);
CREATE INDEX idx_qrtz_eh_trig_time ON hsu_quartz.qrtz_execution_history USING btree (sched_name, trigger_group, trigger_name, fired_time);
CREATE INDEX idx_qrtz_ft_inst_job_req_rcvry ON hsu_quartz.qrtz_fired_triggers USING btree (sched_name, instance_name, requests_recovery);
CREATE INDEX idx_qrtz_ft_j_g ON hsu_quartz.qrtz_fired_triggers USING btree (sched_name, job_name, job_group);
CREATE INDEX idx_qrtz_ft_t_g ON hsu_quartz.qrtz_fired_triggers USING btree (sched_name, trigger_name, trigger_group);
CREATE INDEX idx_qrtz_j_g_n ON hsu_quartz.qrtz_job_details USING btree (sched_name, job_group, job_name);
CREATE INDEX idx_qrtz_mh_inst ON hsu_quartz.qrtz_misfire_history USING btree (sched_name, instance_name);
CREATE INDEX idx_qrtz_mh_misfire_time ON hsu_quartz.qrtz_misfire_history USING btree (sched_name, misfire_time);
CREATE INDEX idx_qrtz_t_c ON hsu_quartz.qrtz_triggers USING btree (sched_name, calendar_name);
CREATE INDEX idx_qrtz_t_g_n ON hsu_quartz.qrtz_triggers USING btree (sched_name, trigger_group, trigger_name);
CREATE INDEX idx_qrtz_t_j ON hsu_quartz.qrtz_triggers USING btree (sched_name, job_name, job_group);
CREATE INDEX idx_qrtz_t_nft_st ON hsu_quartz.qrtz_triggers USING btree (sched_name, trigger_state, next_fire_time, priority DESC, misfire_instr);
CREATE TRIGGER catch_up_pair_ids BEFORE INSERT ON hsu.pairs FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.catch_up_pair_ids();
CREATE TRIGGER drop_stock_and_pin AFTER DELETE ON hsu.pairs FOR EACH ROW EXECUTE FUNCTION hsu_internal.drop_stock_and_pins();
ALTER TABLE hsu.pairs ENABLE ALWAYS TRIGGER drop_stock_and_pin;
CREATE TRIGGER drop_stock_and_pins AFTER TRUNCATE ON hsu.pairs FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.drop_stock_and_pins();
ALTER TABLE hsu.pairs ENABLE ALWAYS TRIGGER drop_stock_and_pins;
CREATE TRIGGER follow_replicated_rows AFTER INSERT OR DELETE ON hsu.pairs FOR EACH ROW EXECUTE FUNCTION hsu_internal.follow_replicated_pairs();
ALTER TABLE hsu.pairs ENABLE REPLICA TRIGGER follow_replicated_rows;
CREATE TRIGGER follow_replicated_truncate BEFORE TRUNCATE ON hsu.pairs FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.follow_replicated_pairs();
ALTER TABLE hsu.pairs ENABLE REPLICA TRIGGER follow_replicated_truncate;
CREATE TRIGGER forget_restored_pairs AFTER INSERT ON hsu.pairs REFERENCING NEW TABLE AS inserted FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.forget_restored_pairs();
CREATE TRIGGER keep_pair_id BEFORE UPDATE OF pair_id ON hsu.pairs FOR EACH ROW WHEN ((old.pair_id <> new.pair_id)) EXECUTE FUNCTION hsu_internal.keep_pair_ids();
CREATE TRIGGER log_changed_values AFTER UPDATE ON hsu.pairs FOR EACH ROW WHEN ((old.* *<> new.*)) EXECUTE FUNCTION hsu_internal.log_changed_values();
ALTER TABLE hsu.pairs ENABLE ALWAYS TRIGGER log_changed_values;
CREATE TRIGGER mark_deleted AFTER DELETE ON hsu.inspections REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.mark_written_rows();
CREATE TRIGGER mark_inserted AFTER INSERT ON hsu.inspections REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.mark_written_rows();
CREATE TRIGGER mark_inserted AFTER INSERT ON hsu.pairs REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.mark_written_rows();
CREATE TRIGGER mark_replicated AFTER INSERT OR DELETE OR UPDATE ON hsu.inspections FOR EACH ROW EXECUTE FUNCTION hsu_internal.mark_written_row();
ALTER TABLE hsu.inspections ENABLE REPLICA TRIGGER mark_replicated;
CREATE TRIGGER mark_truncated AFTER TRUNCATE ON hsu.inspections FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.mark_written_row();
ALTER TABLE hsu.inspections ENABLE ALWAYS TRIGGER mark_truncated;
CREATE TRIGGER mark_truncated AFTER TRUNCATE ON hsu.pins FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.mark_written_row();
ALTER TABLE hsu.pins ENABLE ALWAYS TRIGGER mark_truncated;
CREATE TRIGGER mark_updated AFTER UPDATE ON hsu.inspections REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.mark_written_rows();
CREATE TRIGGER mark_updated AFTER UPDATE ON hsu.pins FOR EACH ROW WHEN (((old.pair_id <> new.pair_id) OR (old.deliveries IS DISTINCT FROM new.deliveries) OR (old.delivery_qty IS DISTINCT FROM new.delivery_qty) OR (old.until IS DISTINCT FROM new.until))) EXECUTE FUNCTION hsu_internal.mark_written_row();
ALTER TABLE hsu.pins ENABLE ALWAYS TRIGGER mark_updated;
CREATE TRIGGER mark_written AFTER INSERT OR DELETE ON hsu.pins FOR EACH ROW EXECUTE FUNCTION hsu_internal.mark_written_row();
ALTER TABLE hsu.pins ENABLE ALWAYS TRIGGER mark_written;
CREATE TRIGGER refuse_truncate BEFORE TRUNCATE ON hsu.pairs FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.keep_pair_ids();
CREATE TRIGGER remember_deleted_pairs AFTER DELETE ON hsu.pairs REFERENCING OLD TABLE AS deleted FOR EACH STATEMENT EXECUTE FUNCTION hsu_internal.remember_deleted_pairs();
CREATE TRIGGER require_pair AFTER INSERT OR UPDATE OF pair_id ON hsu.pins FOR EACH ROW EXECUTE FUNCTION hsu_internal.require_pair();
CREATE TRIGGER require_pair AFTER INSERT OR UPDATE OF pair_id ON hsu.stock FOR EACH ROW EXECUTE FUNCTION hsu_internal.require_pair();
CREATE TRIGGER catch_up_run_ids BEFORE INSERT ON hsu_internal.runs FOR EACH ROW EXECUTE FUNCTION hsu_internal.catch_up_run_ids();
ALTER TABLE ONLY hsu.inspections
    ADD CONSTRAINT inspections_pair_id_fkey FOREIGN KEY (pair_id) REFERENCES hsu.pairs(pair_id) ON DELETE RESTRICT;
ALTER TABLE ONLY hsu_internal.run_totals
    ADD CONSTRAINT run_totals_run_id_fkey FOREIGN KEY (run_id) REFERENCES hsu_internal.runs(run_id) ON DELETE CASCADE;
ALTER TABLE ONLY hsu_quartz.qrtz_blob_triggers
    ADD CONSTRAINT qrtz_blob_triggers_sched_name_trigger_name_trigger_group_fkey FOREIGN KEY (sched_name, trigger_name, trigger_group) REFERENCES hsu_quartz.qrtz_triggers(sched_name, trigger_name, trigger_group) ON DELETE CASCADE;
ALTER TABLE ONLY hsu_quartz.qrtz_cron_triggers
    ADD CONSTRAINT qrtz_cron_triggers_sched_name_trigger_name_trigger_group_fkey FOREIGN KEY (sched_name, trigger_name, trigger_group) REFERENCES hsu_quartz.qrtz_triggers(sched_name, trigger_name, trigger_group) ON DELETE CASCADE;
ALTER TABLE ONLY hsu_quartz.qrtz_simple_triggers
    ADD CONSTRAINT qrtz_simple_triggers_sched_name_trigger_name_trigger_group_fkey FOREIGN KEY (sched_name, trigger_name, trigger_group) REFERENCES hsu_quartz.qrtz_triggers(sched_name, trigger_name, trigger_group) ON DELETE CASCADE;
ALTER TABLE ONLY hsu_quartz.qrtz_simprop_triggers
    ADD CONSTRAINT qrtz_simprop_triggers_sched_name_trigger_name_trigger_grou_fkey FOREIGN KEY (sched_name, trigger_name, trigger_group) REFERENCES hsu_quartz.qrtz_triggers(sched_name, trigger_name, trigger_group) ON DELETE CASCADE;
ALTER TABLE ONLY hsu_quartz.qrtz_triggers
    ADD CONSTRAINT qrtz_triggers_sched_name_job_name_job_group_fkey FOREIGN KEY (sched_name, job_name, job_group) REFERENCES hsu_quartz.qrtz_job_details(sched_name, job_name, job_group);
GRANT USAGE ON SCHEMA hsu TO hsu_writer;
GRANT USAGE ON SCHEMA hsu TO hsu_reader;
GRANT USAGE ON SCHEMA hsu TO hsu_operator;
GRANT USAGE ON SCHEMA hsu TO hsu_planner;
GRANT USAGE ON SCHEMA hsu_internal TO hsu_writer;
GRANT USAGE ON SCHEMA hsu_internal TO hsu_reader;
GRANT USAGE ON SCHEMA hsu_internal TO hsu_operator;
GRANT USAGE ON SCHEMA hsu_internal TO hsu_planner;
REVOKE ALL ON FUNCTION hsu.force_run(product text, vendor text, buyer text) FROM PUBLIC;
GRANT ALL ON FUNCTION hsu.force_run(product text, vendor text, buyer text) TO hsu_approver;
REVOKE ALL ON FUNCTION hsu.request_run(product text, vendor text, buyer text) FROM PUBLIC;
GRANT ALL ON FUNCTION hsu.request_run(product text, vendor text, buyer text) TO hsu_operator;
REVOKE ALL ON FUNCTION hsu_internal.catch_up_pair_ids() FROM PUBLIC;
REVOKE ALL ON FUNCTION hsu_internal.catch_up_run_ids() FROM PUBLIC;
REVOKE ALL ON FUNCTION hsu_internal.drop_stock_and_pins() FROM PUBLIC;
REVOKE ALL ON FUNCTION hsu_internal.follow_replicated_pairs() FROM PUBLIC;
REVOKE ALL ON FUNCTION hsu_internal.forget_restored_pairs() FROM PUBLIC;
REVOKE ALL ON FUNCTION hsu_internal.is_being_mirrored() FROM PUBLIC;
REVOKE ALL ON FUNCTION hsu_internal.keep_pair_ids() FROM PUBLIC;
REVOKE ALL ON FUNCTION hsu_internal.log_changed_values() FROM PUBLIC;
REVOKE ALL ON FUNCTION hsu_internal.mark_written_row() FROM PUBLIC;
REVOKE ALL ON FUNCTION hsu_internal.mark_written_rows() FROM PUBLIC;
REVOKE ALL ON FUNCTION hsu_internal.queue_run(_trigger text, _requested_by text, _product text, _vendor text, _buyer text, _is_forced boolean) FROM PUBLIC;
REVOKE ALL ON FUNCTION hsu_internal.remember_deleted_pairs() FROM PUBLIC;
REVOKE ALL ON FUNCTION hsu_internal.require_pair() FROM PUBLIC;
REVOKE ALL ON FUNCTION hsu_internal.was_seen(made_in xid8, snapshot pg_snapshot) FROM PUBLIC;
GRANT SELECT,INSERT,UPDATE ON TABLE hsu.pairs TO hsu_writer;
GRANT SELECT ON TABLE hsu.pairs TO hsu_planner;
GRANT SELECT ON TABLE hsu.current_plans TO hsu_reader;
GRANT SELECT ON TABLE hsu.input_history TO hsu_reader;
GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE hsu.stock TO hsu_writer;
GRANT SELECT ON TABLE hsu.order_proposals TO hsu_reader;
GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE hsu.defaults TO hsu_writer;
GRANT SELECT ON TABLE hsu.pair_inputs TO hsu_reader;
GRANT SELECT ON TABLE hsu.plan_changes TO hsu_reader;
GRANT SELECT ON TABLE hsu.plan_exceptions TO hsu_reader;
GRANT SELECT ON TABLE hsu.plan_history TO hsu_reader;
GRANT SELECT ON TABLE hsu.plan_warnings TO hsu_reader;
GRANT SELECT ON TABLE hsu.quality_costs TO hsu_reader;
GRANT SELECT ON TABLE hsu.runs TO hsu_reader;
GRANT SELECT ON TABLE hsu.runs TO hsu_operator;
GRANT SELECT ON TABLE hsu.savings_by_vendor TO hsu_reader;
GRANT SELECT ON TABLE hsu.savings_trend TO hsu_reader;
GRANT SELECT,INSERT,UPDATE ON TABLE hsu.inspections TO hsu_writer;
GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE hsu.pins TO hsu_planner;
GRANT SELECT ON TABLE hsu_internal.migrations TO hsu_writer;
GRANT SELECT ON TABLE hsu_internal.migrations TO hsu_reader;
GRANT SELECT ON TABLE hsu_internal.migrations TO hsu_operator;
GRANT SELECT ON TABLE hsu_internal.migrations TO hsu_planner;
