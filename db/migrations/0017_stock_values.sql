-- What the plans do to the buyer's cash. It is arithmetic on published figures, so it follows a count with no run.

-- hsu.stock_values without the names, which a page joins only for the rows that it shows. Every factor is held
-- between 1e-70 and 1e70, as in hsu.order_proposals, since one overflow or underflow would fail the whole view.
create view hsu_internal.stock_values as
select v.pair_id, v.currency,
       f.price * 365 * f.accepted / f.cycle as annual_spend,
       f.price * hsu_internal.bounded(v.batch_qty) as batch_value,
       f.price * u.on_hand as on_hand_value,
       f.price * u.planned as planned_stock_value,
       f.price * u.planned - f.price * u.on_hand as cash_change
from hsu_internal.plans v
left join hsu.stock s on s.pair_id = v.pair_id
cross join lateral (
    select hsu_internal.bounded(v.unit_cost) as price,
           least(greatest(v.delivery_interval_days, 1e-70), 1e70) as cycle,
           least(greatest(v.delivery_qty, 1e-70), 1e70)
               * greatest(1e-16, 1 - ((1 - v.defect_rate) * hsu_internal.bounded(v.false_reject_rate)
                                      + hsu_internal.bounded(v.defect_rate) * (1 - v.false_accept_rate))) as accepted) f
cross join lateral (
    select coalesce(hsu_internal.bounded(v.safety_stock) * coalesce(hsu_internal.bounded(v.item_share), 1), 0)
               + case when v.max_backorder_qty is null then f.accepted / 2
                      else greatest(0, f.accepted - hsu_internal.bounded(v.max_backorder_qty)) ^ 2 / (2 * f.accepted)
                 end as planned,
           case when v.item_share is not null then hsu_internal.bounded(v.item_share) * (
                    -- A pooled item has one stock: the sum of the counts of all its pairs, retired ones too.
                    select greatest(0, sum(hsu_internal.bounded(counted.on_hand)))
                    from hsu.pairs own
                    join hsu.pairs other on other.product = own.product and other.buyer = own.buyer
                    join hsu.stock counted on counted.pair_id = other.pair_id
                    where own.pair_id = v.pair_id having count(*) > 0)
                when s.pair_id is not null then greatest(0, hsu_internal.bounded(s.on_hand))
           end as on_hand) u
where v.unit_cost is not null;

create view hsu.stock_values as
select v.pair_id, n.product, n.vendor, n.buyer, v.currency,
       v.annual_spend, v.batch_value, v.on_hand_value, v.planned_stock_value, v.cash_change
from hsu_internal.stock_values v
join hsu_internal.pair_names n on n.pair_id = v.pair_id;

comment on view hsu.stock_values is 'One row per plan with a unit_cost, stale ones too: the money in its stock, today and under the plan. It follows the count with no run.';
comment on column hsu.stock_values.pair_id is 'The pair; see hsu.pairs.';
comment on column hsu.stock_values.product is 'Product name or code.';
comment on column hsu.stock_values.vendor is 'Who makes and delivers the product.';
comment on column hsu.stock_values.buyer is 'Who receives it.';
comment on column hsu.stock_values.currency is 'Currency of the plan, and of every amount here.';
comment on column hsu.stock_values.annual_spend is 'unit_cost times the accepted units that are used in a year, in currency a year.';
comment on column hsu.stock_values.batch_value is 'unit_cost times the units in a batch: what one order commits the buyer to, in currency.';
comment on column hsu.stock_values.on_hand_value is 'Value of the counted stock, or of the share of this pair in a pooled item, in currency. A backlog counts as 0. Null: no count.';
comment on column hsu.stock_values.planned_stock_value is 'Value of the mean accepted stock under the plan, safety stock included, in currency.';
comment on column hsu.stock_values.cash_change is 'planned_stock_value less on_hand_value: the cash that the plan ties up, or frees if negative. Null: no count.';

-- The buyer's own part, beside the joint savings.

create or replace view hsu.savings_by_vendor as
select vendor, currency, count(*) as pairs,
       sum(total_cost) as total_cost, sum(independent_cost) as independent_cost, sum(savings) as savings,
       sum(savings_vs_batching_vendor) as savings_vs_batching_vendor, sum(savings_vs_current) as savings_vs_current,
       sum(quality_cost) as quality_cost, count(current_cost) as pairs_vs_current, sum(buyer_savings) as buyer_savings,
       case when count(buyer_savings_vs_current) = count(current_cost) then sum(buyer_savings_vs_current) end
           as buyer_savings_vs_current
from hsu.current_plans
where not is_stale
group by vendor, currency;

create or replace view hsu.savings_trend as
select t.run_id, r.finished_at, t.currency, t.pairs, t.total_cost, t.independent_cost, t.savings,
       t.savings_vs_batching_vendor, t.savings_vs_current, t.quality_cost, t.pairs_vs_current,
       t.buyer_savings, t.buyer_savings_vs_current
from hsu_internal.run_totals t
join hsu_internal.runs r on r.run_id = t.run_id;

comment on column hsu.savings_by_vendor.buyer_savings is 'The part of savings, and equally of savings_vs_batching_vendor, that falls to the buyer, in currency a year.';
comment on column hsu.savings_by_vendor.buyer_savings_vs_current is 'The part of savings_vs_current that falls to the buyer, in currency a year. Null too from an upgrade until the next run.';
comment on column hsu.savings_trend.buyer_savings is 'The part of savings, and equally of savings_vs_batching_vendor, that falls to the buyer, in currency a year. Null for a run of an earlier release.';
comment on column hsu.savings_trend.buyer_savings_vs_current is 'The part of savings_vs_current that falls to the buyer, in currency a year. Null too for a run of an earlier release.';
