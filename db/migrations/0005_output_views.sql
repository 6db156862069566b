-- What replenishment systems and dashboards read. Sums and differences of stored figures are not stored again.

create view hsu.current_plans as
select v.pair_id, n.product, n.vendor, n.buyer, v.currency,
       v.run_id, v.planned_at, e.pair_id is not null as is_stale,
       v.deliveries::integer as deliveries, v.delivery_qty, v.batch_qty, v.delivery_interval_days, v.reorder_point,
       t.total_cost, v.buyer_cost, v.vendor_cost,
       v.setup_and_order_cost, v.transport_cost, v.holding_cost, v.quality_cost,
       v.independent_qty, v.independent_buyer_cost, v.independent_vendor_cost, t.independent_cost,
       greatest(0, t.independent_cost - t.total_cost) as savings, t.buyer_savings, t.vendor_savings,
       (t.vendor_savings - t.buyer_savings) / 2 as side_payment, v.savings_vs_batching_vendor,
       v.defect_rate, v.defect_rate_sd, v.false_reject_rate, v.false_reject_rate_sd, v.false_accept_rate,
       case v.quality_source when 0 then 'none' when 1 then 'stated' else 'inspections' end as quality_source
from hsu_internal.plans v
join hsu_internal.pair_names n on n.pair_id = v.pair_id
left join hsu_internal.exceptions e on e.pair_id = v.pair_id
cross join lateral (
    select v.buyer_cost + v.vendor_cost as total_cost,
           v.independent_buyer_cost + v.independent_vendor_cost as independent_cost,
           v.independent_buyer_cost - v.buyer_cost as buyer_savings,
           v.independent_vendor_cost - v.vendor_cost as vendor_savings) t;

create view hsu.plan_history as
select v.pair_id, n.product, n.vendor, n.buyer, v.currency,
       v.run_id, v.planned_at, v.valid_to is null and e.pair_id is not null as is_stale,
       v.deliveries::integer as deliveries, v.delivery_qty, v.batch_qty, v.delivery_interval_days, v.reorder_point,
       t.total_cost, v.buyer_cost, v.vendor_cost,
       v.setup_and_order_cost, v.transport_cost, v.holding_cost, v.quality_cost,
       v.independent_qty, v.independent_buyer_cost, v.independent_vendor_cost, t.independent_cost,
       greatest(0, t.independent_cost - t.total_cost) as savings, t.buyer_savings, t.vendor_savings,
       (t.vendor_savings - t.buyer_savings) / 2 as side_payment, v.savings_vs_batching_vendor,
       v.defect_rate, v.defect_rate_sd, v.false_reject_rate, v.false_reject_rate_sd, v.false_accept_rate,
       case v.quality_source when 0 then 'none' when 1 then 'stated' else 'inspections' end as quality_source,
       v.planned_at as valid_from, v.valid_to
from (select * from hsu_internal.past_plans union all select null::timestamptz, * from hsu_internal.plans) v
join hsu_internal.pair_names n on n.pair_id = v.pair_id
left join hsu_internal.exceptions e on e.pair_id = v.pair_id
cross join lateral (
    select v.buyer_cost + v.vendor_cost as total_cost,
           v.independent_buyer_cost + v.independent_vendor_cost as independent_cost,
           v.independent_buyer_cost - v.buyer_cost as buyer_savings,
           v.independent_vendor_cost - v.vendor_cost as vendor_savings) t;

create view hsu.plan_exceptions as
select e.pair_id, n.product, n.vendor, n.buyer, n.currency, e.code, e.message, e.run_id
from hsu_internal.exceptions e
join hsu_internal.pair_names n on n.pair_id = e.pair_id;

create view hsu.savings_by_vendor as
select vendor, currency, count(*) as pairs,
       sum(total_cost) as total_cost, sum(independent_cost) as independent_cost, sum(savings) as savings
from hsu.current_plans
where not is_stale
group by vendor, currency;

create view hsu.savings_trend as
select t.run_id, r.finished_at, t.currency, t.pairs, t.total_cost, t.independent_cost, t.savings
from hsu_internal.run_totals t
join hsu_internal.runs r on r.run_id = t.run_id;

comment on view hsu.current_plans is 'One row per pair with a plan. A run replaces all that it changes at once.';
comment on view hsu.plan_history is 'One row per version of a plan, the current one included.';
comment on view hsu.plan_exceptions is 'One row per active pair that the last run to cover it could not plan.';
comment on view hsu.savings_by_vendor is 'Totals of the current plans by vendor and currency, stale plans left out.';
comment on view hsu.savings_trend is 'Totals by currency of each successful run of all pairs, stale plans left out.';

-- A column means the same in every view that has it.
do $$
declare
    _column record;
begin
    for _column in
        select c.table_name, c.column_name, m.meaning
        from information_schema.columns c
        join (values
            ('pair_id', 'Identifier of the pair in hsu.pairs.'),
            ('product', 'Product name or code.'),
            ('vendor', 'Who makes the product.'),
            ('buyer', 'Who receives and screens the product.'),
            ('currency', 'Currency of every cost and saving in the row.'),
            ('run_id', 'The run that wrote the row as it stands; see hsu.runs.'),
            ('planned_at', 'When the run that wrote this version of the plan started.'),
            ('is_stale', 'True where the pair cannot be planned now, and this is its last good plan.'),
            ('deliveries', 'n: count of deliveries in one production batch.'),
            ('delivery_qty', 'Q: size of each delivery before screening, in units.'),
            ('batch_qty', 'nQ: size of a production batch, in units.'),
            ('delivery_interval_days', 'Time from one delivery to the next, in days.'),
            ('reorder_point', 'Accepted stock, on hand and on order, at which to call for a delivery, in units. Null without a lead time.'),
            ('total_cost', 'Expected cost to buyer and vendor together, in currency a year.'),
            ('buyer_cost', 'The part of total_cost that the buyer bears, in currency a year.'),
            ('vendor_cost', 'The part of total_cost that the vendor bears, in currency a year.'),
            ('setup_and_order_cost', 'The part of total_cost due to setups and orders, in currency a year.'),
            ('transport_cost', 'The part of total_cost due to freight, in currency a year.'),
            ('holding_cost', 'The part of total_cost due to stock at both sites, in currency a year.'),
            ('quality_cost', 'The part of total_cost due to screening, defects, false rejects and returns, in currency a year.'),
            ('independent_qty', 'The delivery that the buyer would choose alone, in units.'),
            ('independent_buyer_cost', 'Cost to the buyer when planning alone, in currency a year.'),
            ('independent_vendor_cost', 'Cost to the vendor of making each independent_qty as its own batch, in currency a year.'),
            ('independent_cost', 'Cost to both when the buyer plans alone, in currency a year.'),
            ('savings', 'independent_cost less total_cost, in currency a year. Never negative.'),
            ('buyer_savings', 'The part of savings that goes to the buyer, in currency a year. Negative: a loss.'),
            ('vendor_savings', 'The part of savings that goes to the vendor, in currency a year. Negative: a loss.'),
            ('side_payment', 'What the vendor pays the buyer for both to gain the same, in currency a year. Negative: the buyer pays.'),
            ('savings_vs_batching_vendor', 'Savings against a vendor who already batches the independent deliveries, in currency a year.'),
            ('defect_rate', 'Mean fraction of units that are defective, as planned with.'),
            ('defect_rate_sd', 'Lot-to-lot standard deviation of defect_rate, as a fraction.'),
            ('false_reject_rate', 'Mean fraction of good units that screening rejects, as planned with.'),
            ('false_reject_rate_sd', 'Lot-to-lot standard deviation of false_reject_rate, as a fraction.'),
            ('false_accept_rate', 'Mean fraction of defective units that screening accepts, as planned with.'),
            ('quality_source', 'Where the five rates came from: inspections, stated, or none (planned as free of defects).'),
            ('valid_from', 'When this version took effect, inclusive. The same as planned_at.'),
            ('valid_to', 'When this version was replaced or withdrawn, exclusive. Null while it is current.'),
            ('code', 'Why there is no new plan: no_demand, missing_value, invalid_value, production_too_slow, screening_too_slow, conflicting_limits or unbounded_deliveries.'),
            ('message', 'The field, its value, the rule and the remedy.'),
            ('pairs', 'Count of pairs in the totals.'),
            ('finished_at', 'When the run published.')) m (name, meaning) on m.name = c.column_name
        where c.table_schema = 'hsu'
          and c.table_name in ('current_plans', 'plan_history', 'plan_exceptions', 'savings_by_vendor', 'savings_trend')
    loop
        execute format('comment on column hsu.%I.%I is %L', _column.table_name, _column.column_name, _column.meaning);
    end loop;
end $$;
