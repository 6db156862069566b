-- What runs write about demand and lanes. No plan is rewritten here: the next run fills in the new figures.

-- demand_source is null for stated, 1 for usage and 2 for an own forecast.
--
-- The columns after version_fingerprint are details, which the schedule and some views need. A change
-- of them alone makes no new version. fingerprint covers them, and version_fingerprint does not; it is null where the
-- two would be the same.
--   item_share                       the pair's part of a pooled item, from 0 to 1; null where the pair stays apart
--   truck_multiple                   in a lane, the count of trucks that a delivery lasts
--   min_qty, max_qty, pack_size      in a lane, the sizes that the pair's limits allow
--   first_month, monthly_demand      the whole item's twelve months as planned; null where demand is steady
--   daily_demand_sd                  the spread that the forecast's errors gave; null where the stated one holds
alter table hsu_internal.plans
    add planned_demand           double precision,
    add production_rate          double precision,
    add buyer_savings_vs_current double precision,
    add truck_every_days         double precision,
    add demand_source            smallint,
    add version_fingerprint      bigint,
    add unit_cost                double precision,
    add item_share               double precision,
    add truck_multiple           integer,
    add min_qty                  double precision,
    add max_qty                  double precision,
    add pack_size                double precision,
    add first_month              date,
    add monthly_demand           double precision[],
    add daily_demand_sd          double precision;

alter table hsu_internal.past_plans
    add planned_demand           double precision,
    add production_rate          double precision,
    add buyer_savings_vs_current double precision,
    add truck_every_days         double precision,
    add demand_source            smallint,
    add version_fingerprint      bigint,
    add unit_cost                double precision,
    add item_share               double precision,
    add truck_multiple           integer,
    add min_qty                  double precision,
    add max_qty                  double precision,
    add pack_size                double precision,
    add first_month              date,
    add monthly_demand           double precision[],
    add daily_demand_sd          double precision;

-- The cause as data, from which the pages word it. Null in the rows of earlier formats, which have only the text.
alter table hsu_internal.order_changes add cause_parts json;

-- The buyer's own parts of the savings.
alter table hsu_internal.vendor_totals
    add buyer_savings            double precision,
    add buyer_savings_vs_current double precision;

alter table hsu_internal.run_totals
    add buyer_savings            double precision,
    add buyer_savings_vs_current double precision;

-- One row per item with a forecast. A month of qty is null where only a pair's stated demand covers it.
create table hsu_internal.forecasts (
    product     text not null,
    buyer       text not null,
    first_month date not null,
    qty         double precision[] not null,
    is_own      boolean[] not null,
    pattern     text not null,
    -- A hash of the forecast, so that a run can tell an unchanged one without reading it.
    fingerprint bigint not null,
    primary key (product, buyer)
);

-- The columns from weekdays to min_truck_value are those of the row of hsu.lanes that the lane was planned by.
create table hsu_internal.lane_plans (
    vendor             text not null,
    buyer              text not null,
    currency           text not null,
    pairs              bigint not null,
    truck_every_days   double precision not null,
    lane_cost          double precision,
    separate_cost      double precision,
    weekdays           text not null,
    truck_cost         double precision,
    every_weeks        integer,
    min_truck_value    double precision,
    shorter_every_days double precision,
    shorter_cost       double precision,
    longer_every_days  double precision,
    longer_cost        double precision,
    primary key (vendor, buyer, currency)
);

create or replace view hsu.current_plans as
select v.pair_id, n.product, n.vendor, n.buyer, v.currency,
       v.run_id, v.planned_at, e.pair_id is not null as is_stale,
       v.deliveries::integer as deliveries, v.delivery_qty, v.batch_qty, v.delivery_interval_days, v.reorder_point,
       t.total_cost, v.buyer_cost, v.vendor_cost,
       v.setup_and_order_cost, v.transport_cost, v.holding_cost, v.quality_cost,
       v.independent_qty, v.independent_buyer_cost, v.independent_vendor_cost, t.independent_cost,
       case when v.basis is null then greatest(0, t.independent_cost - t.total_cost)
            else t.independent_cost - t.total_cost end as savings,
       t.buyer_savings, t.vendor_savings,
       hsu_internal.half(t.vendor_savings - t.buyer_savings) as side_payment, v.savings_vs_batching_vendor,
       v.defect_rate, v.defect_rate_sd, v.false_reject_rate, v.false_reject_rate_sd, v.false_accept_rate,
       case v.quality_source when 0 then 'none' when 1 then 'stated' else 'inspections' end as quality_source,
       coalesce(v.safety_stock, 0) as safety_stock, coalesce(v.safety_stock_cost, 0) as safety_stock_cost,
       coalesce(v.max_backorder_qty, 0) as max_backorder_qty,
       case v.basis when 1 then 'pinned' when 2 then 'kept' else 'optimal' end as basis,
       coalesce(v.cost_above_optimum, 0) as cost_above_optimum,
       hsu_internal.half(v.savings_vs_batching_vendor) - t.buyer_savings as side_payment_vs_batching_vendor,
       v.current_cost, v.current_cost - t.total_cost as savings_vs_current,
       v.planned_demand,
       case v.demand_source when 1 then 'usage' when 2 then 'own_forecast' else 'stated' end as demand_source,
       v.lead_time_days as planned_lead_time_days, v.truck_every_days, v.buyer_savings_vs_current,
       hsu_internal.half(v.current_cost - t.total_cost) - v.buyer_savings_vs_current as side_payment_vs_current
from hsu_internal.plans v
join hsu_internal.pair_names n on n.pair_id = v.pair_id
left join hsu_internal.exceptions e on e.pair_id = v.pair_id
cross join lateral (
    select v.buyer_cost + v.vendor_cost as total_cost,
           v.independent_buyer_cost + v.independent_vendor_cost as independent_cost,
           v.independent_buyer_cost - v.buyer_cost as buyer_savings,
           v.independent_vendor_cost - v.vendor_cost as vendor_savings) t;

create or replace view hsu.plan_history as
select v.pair_id, n.product, n.vendor, n.buyer, v.currency,
       v.run_id, v.planned_at, v.valid_to is null and e.pair_id is not null as is_stale,
       v.deliveries::integer as deliveries, v.delivery_qty, v.batch_qty, v.delivery_interval_days, v.reorder_point,
       t.total_cost, v.buyer_cost, v.vendor_cost,
       v.setup_and_order_cost, v.transport_cost, v.holding_cost, v.quality_cost,
       v.independent_qty, v.independent_buyer_cost, v.independent_vendor_cost, t.independent_cost,
       case when v.basis is null then greatest(0, t.independent_cost - t.total_cost)
            else t.independent_cost - t.total_cost end as savings,
       t.buyer_savings, t.vendor_savings,
       hsu_internal.half(t.vendor_savings - t.buyer_savings) as side_payment, v.savings_vs_batching_vendor,
       v.defect_rate, v.defect_rate_sd, v.false_reject_rate, v.false_reject_rate_sd, v.false_accept_rate,
       case v.quality_source when 0 then 'none' when 1 then 'stated' else 'inspections' end as quality_source,
       v.planned_at as valid_from, v.valid_to,
       coalesce(v.safety_stock, 0) as safety_stock, coalesce(v.safety_stock_cost, 0) as safety_stock_cost,
       coalesce(v.max_backorder_qty, 0) as max_backorder_qty,
       case v.basis when 1 then 'pinned' when 2 then 'kept' else 'optimal' end as basis,
       coalesce(v.cost_above_optimum, 0) as cost_above_optimum,
       hsu_internal.half(v.savings_vs_batching_vendor) - t.buyer_savings as side_payment_vs_batching_vendor,
       v.current_cost, v.current_cost - t.total_cost as savings_vs_current,
       v.planned_demand,
       case v.demand_source when 1 then 'usage' when 2 then 'own_forecast' else 'stated' end as demand_source,
       v.lead_time_days as planned_lead_time_days, v.truck_every_days, v.buyer_savings_vs_current,
       hsu_internal.half(v.current_cost - t.total_cost) - v.buyer_savings_vs_current as side_payment_vs_current
from (select * from hsu_internal.past_plans union all select null::timestamptz, * from hsu_internal.plans) v
join hsu_internal.pair_names n on n.pair_id = v.pair_id
left join hsu_internal.exceptions e on e.pair_id = v.pair_id
cross join lateral (
    select v.buyer_cost + v.vendor_cost as total_cost,
           v.independent_buyer_cost + v.independent_vendor_cost as independent_cost,
           v.independent_buyer_cost - v.buyer_cost as buyer_savings,
           v.independent_vendor_cost - v.vendor_cost as vendor_savings) t;

create view hsu.forecasts as
select f.product, f.buyer, (f.first_month + make_interval(months => m - 1))::date as month, f.qty[m] as qty,
       case when f.is_own[m] then 'own_forecast' else 'usage' end as source, f.pattern
from hsu_internal.forecasts f
cross join generate_series(1, 12) m
where f.qty[m] is not null;

create view hsu.lane_plans as
select vendor, buyer, currency, pairs, truck_every_days, lane_cost, separate_cost,
       shorter_every_days, shorter_cost, longer_every_days, longer_cost
from hsu_internal.lane_plans;

comment on view hsu.forecasts is 'One row per item and each of 12 months, from the month of the last run.';
comment on column hsu.forecasts.product is 'Product name or code. With the buyer it names the item, whoever supplies it.';
comment on column hsu.forecasts.buyer is 'Who uses the product.';
comment on column hsu.forecasts.month is 'First day of the month.';
comment on column hsu.forecasts.qty is 'Units that the buyer is expected to use in the month.';
comment on column hsu.forecasts.source is 'usage, or own_forecast where hsu.own_forecasts has the month.';
comment on column hsu.forecasts.pattern is 'How the item has been used: steady, seasonal, erratic, sporadic, young, dying or no history.';

comment on view hsu.lane_plans is 'One row per vendor, buyer and currency whose active pairs a row of hsu.lanes covers.';
comment on column hsu.lane_plans.vendor is 'Who sends the trucks.';
comment on column hsu.lane_plans.buyer is 'Who receives them.';
comment on column hsu.lane_plans.currency is 'Currency of the pairs and of both costs.';
comment on column hsu.lane_plans.pairs is 'Count of the pairs that were planned on these trucks. Those with an exception are left out.';
comment on column hsu.lane_plans.truck_every_days is 'Mean days from one truck to the next.';
comment on column hsu.lane_plans.lane_cost is 'The trucks, with total_cost and safety_stock_cost of the pairs, in currency a year.';
comment on column hsu.lane_plans.separate_cost is 'The same if each pair were planned alone and paid for its own trucks, in currency a year.';
comment on column hsu.lane_plans.shorter_every_days is 'The next shorter rhythm, in days. Null where the weekdays permit none.';
comment on column hsu.lane_plans.shorter_cost is 'What lane_cost would be at that rhythm, in currency a year.';
comment on column hsu.lane_plans.longer_every_days is 'The next longer rhythm, in days. Null where there is none, or a pair could not last that long.';
comment on column hsu.lane_plans.longer_cost is 'What lane_cost would be at that rhythm, in currency a year.';

do $$
declare
    _column record;
begin
    for _column in
        select * from unnest(array['current_plans', 'plan_history']) relation, (values
            ('planned_demand', 'The demand that the plan rests on: the part of this pair, in units a year. Null in versions of earlier formats.'),
            ('demand_source', 'Where planned_demand came from: stated, usage or own_forecast.'),
            ('planned_lead_time_days', 'The lead time that the reorder point rests on, stated or from the lots. Null: none.'),
            ('truck_every_days', 'Mean days from one truck of the lane to the next. Null outside a lane.'),
            ('buyer_savings_vs_current', 'The part of savings_vs_current that falls to the buyer, in currency a year.'),
            ('side_payment_vs_current', 'What the vendor pays the buyer for both to gain the same against the practice of today, in currency a year. Negative: the buyer pays.')) m (name, meaning)
    loop
        execute format('comment on column hsu.%I.%I is %L', _column.relation, _column.name, _column.meaning);
    end loop;
end $$;

comment on column hsu.plan_warnings.code is 'long_cover, long_lead_time, fractional_qty, outside_limits, no_recent_lots, unlikely_input, quality_worse, quality_better, short_history, old_usage, odd_month, costly_safety_stock, shared_item, demand_differs, lead_time_differs or freight_like_truck.';

-- It is now called only for extreme numbers. At its old cost PostgreSQL would spend seconds on compiling the view.
alter function hsu_internal.scaled cost 0.01;

-- hsu.pair_inputs repeats the rule of Defaults in Hsu.Planning, and a test holds the two equal. Its parts are arranged
-- so that little is left to do for each pair:
--   v, b   The pair's vendor and buyer, or null where no default names them. Most pairs then look alike to d, and
--          PostgreSQL computes d once for all of those.
--   d      For each input, the value of the default that wins, and in <input>_base its place in base.numbers.
--   u      What the last run took from the item's forecast. The demand is that of the whole item, as a stated one is.
--   base   What a default may multiply. Where all numbers are moderate, no product can overflow.
--   f      For each input that is still null, what its default gives.
do $$
declare
    _winners text;
    _defaults text;
    _released text;
    _added text;
    _names text;
    _column text;
    _new_inputs text[] := array['demand_share', 'max_safety_days', 'current_reorder_point'];
begin
    select string_agg(format('factors[%2$s] as %1$s, bases[%2$s] as %1$s_base', name, place), ', '),
           string_agg(format(
               'case when d.%1$s is null or p.%1$s is not null or %2$s is not null then null
                     when base.is_moderate then d.%1$s * base.numbers[d.%1$s_base]
                     else hsu_internal.scaled(d.%1$s, base.numbers[d.%1$s_base]) end as %1$s', name, planned), ', '),
           string_agg(shown, ', ' order by attnum) filter (where name <> all(_new_inputs)),
           string_agg(shown, ', ' order by attnum) filter (where name = any(_new_inputs)),
           string_agg(format('case when %s is not null then %L end', filled, name), ', ' order by attnum)
    into _winners, _defaults, _released, _added, _names
    from pg_attribute,
         cast(attname as text) name,
         format('array_position(inputs, %L)', name) place,
         format(case when name in ('annual_demand', 'daily_demand_sd') then 'u.%s' else 'null' end, name) planned,
         format(case when atttypid = 'integer'::regtype
                     then 'case when f.%1$s = trunc(f.%1$s) and abs(f.%1$s) < 2147483648 then f.%1$s::integer end'
                     else 'f.%s' end, name) filled,
         format(case when atttypid = 'integer'::regtype then 'coalesce(p.%1$s, %3$s) as %1$s'
                     else 'coalesce(%2$s, hsu_internal.finite(p.%1$s), %3$s) as %1$s' end, name, planned, filled) shown
    where attrelid = 'hsu.pairs'::regclass and not attisdropped
      and pg_get_constraintdef((
              select oid from pg_constraint
              where conrelid = 'hsu.defaults'::regclass and conname = 'input_is_a_numeric_column_of_pairs'))
          like '%' || quote_literal(name) || '%';

    -- The defaults that match come as arrays with the winners first, so an input's first position is its default.
    execute format($view$
        create or replace view hsu.pair_inputs as
        select p.pair_id, p.product, p.vendor, p.buyer, p.currency, %s, concat_ws(',', %s) as defaulted_inputs, %s
        from hsu.pairs p
        left join (select distinct vendor from hsu.defaults) v on v.vendor = p.vendor
        left join (select distinct buyer from hsu.defaults) b on b.buyer = p.buyer
        cross join lateral (
            select is_moderate, %s
            from (select array_agg(input) as inputs, array_agg(value) as factors,
                         array_agg(array_position(array[null, 'unit_cost', 'annual_demand'], times)) as bases,
                         every(value = 0 or value between 1e-100 and 1e100) as is_moderate
                  from (select * from (
                            select * from hsu.defaults where vendor = v.vendor and buyer = b.buyer
                            union all select * from hsu.defaults where vendor = v.vendor and buyer is null
                            union all select * from hsu.defaults where vendor is null and buyer = b.buyer
                            union all select * from hsu.defaults where vendor is null and buyer is null) named
                        where currency = p.currency or currency is null
                        order by vendor is null, buyer is null, currency is null) ranked) matching
            offset 0) d
        left join (
            select pair_id, daily_demand_sd,
                   case when item_share = 1 then planned_demand
                        else (select sum(qty) from unnest(monthly_demand) qty) end as annual_demand
            from hsu_internal.plans where demand_source is not null) u on u.pair_id = p.pair_id
        cross join lateral (
            select %s
            from (select array[1, cost, demand] as numbers,
                         (d.is_moderate and (cost = 0 or cost between 1e-100 and 1e100)
                              and (demand = 0 or demand between 1e-100 and 1e100)) is not false as is_moderate
                  from (select coalesce(p.unit_cost, d.unit_cost) as cost,
                               coalesce(u.annual_demand, p.annual_demand, d.annual_demand) as demand) own
                  offset 0) base
            offset 0) f
        $view$, _released, _names, _added, _winners, _defaults);

    foreach _column in array _new_inputs loop
        execute format('comment on column hsu.pair_inputs.%I is %L', _column, (
            select col_description(attrelid, attnum) from pg_attribute
            where attrelid = 'hsu.pairs'::regclass and attname = _column));
    end loop;
end $$;

comment on column hsu.pair_inputs.annual_demand is 'D: demand at the buyer, in units a year. Where usage or an own forecast gives it, what the last run planned the whole item with.';
comment on column hsu.pair_inputs.daily_demand_sd is 'Standard deviation of the demand of one day, in units. Where usage gives it, what the last run planned with.';
