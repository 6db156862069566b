-- The rival: the closed forms of docs/model.md as one statement. It has no limits, inspections, checks or history.
-- Each "offset 0" keeps PostgreSQL from pasting a step's expressions into the next, and so computing them again.
begin;

create table rival_plans as
with quality as (
    select *, (1 - defect_rate) * (1 - false_reject_rate) as y,
           (1 - defect_rate) * false_reject_rate + defect_rate * (1 - false_accept_rate) as r,
           defect_rate * false_accept_rate as missed,
           ((1 - defect_rate) * (1 - defect_rate) + defect_rate_sd * defect_rate_sd)
               * ((1 - false_reject_rate) * (1 - false_reject_rate) + false_reject_rate_sd * false_reject_rate_sd)
               + 2 * (defect_rate * (1 - defect_rate) - defect_rate_sd * defect_rate_sd)
                   * false_accept_rate * (1 - false_reject_rate) as mean_a
    from hsu.pairs where active offset 0),
rates as (
    -- Yearly holding costs for each unit of Q: the buyer's, the vendor's first delivery, and each further one.
    select pair_id, setup_cost as sv, order_cost as sb, freight_cost as f, annual_demand / y as flow,
           buyer_holding_cost * (2 * annual_demand * r / screening_rate + mean_a) / (2 * y) as hb,
           vendor_holding_cost * annual_demand / production_rate / (2 * y) as hv,
           vendor_holding_cost * (y - annual_demand / production_rate) / (2 * y) as step,
           annual_demand / y * (inspection_cost + buyer_post_sale_cost * missed) as buyer_quality,
           annual_demand / y * (defect_cost * defect_rate + false_reject_cost * (1 - defect_rate) * false_reject_rate
                                + vendor_post_sale_cost * missed) as vendor_quality,
           annual_demand * (1 + missed / y) * lead_time_days / 365 as reorder_point,
           defect_rate, false_reject_rate, false_accept_rate
    from quality offset 0),
counts as (
    select *, greatest(1, ceil(sqrt(0.25 + (sv + sb) * greatest(hb + hv - step, 0) / (f * step)) - 0.5)) as n,
           greatest(1, ceil(sqrt(0.25 + sv * hb / ((sb + f) * step)) - 0.5)) as m,
           sqrt((sb + f) * flow / hb) as alone
    from rates offset 0),
quantities as (
    select *, sqrt(((sv + sb) / n + f) * flow / (hb + hv + (n - 1) * step)) as q from counts offset 0),
priced as (
    select *, (sb / n + f) * flow / q + hb * q + buyer_quality as buyer_cost,
           sv / n * flow / q + (hv + (n - 1) * step) * q + vendor_quality as vendor_cost,
           2 * hb * alone + buyer_quality as buyer_alone,
           sv * flow / alone + hv * alone + vendor_quality as vendor_alone,
           sv / m * flow / alone + (hv + (m - 1) * step) * alone + vendor_quality as vendor_batching
    from quantities offset 0)
select pair_id, 1::bigint as run_id, now() as planned_at,
       n::integer as deliveries, q as delivery_qty, n * q as batch_qty, 365 * q / flow as delivery_interval_days, reorder_point,
       buyer_cost + vendor_cost as total_cost, buyer_cost, vendor_cost,
       (sv + sb) / n * flow / q as setup_and_order_cost, f * flow / q as transport_cost,
       (hb + hv + (n - 1) * step) * q as holding_cost, buyer_quality + vendor_quality as quality_cost,
       alone as independent_qty, buyer_alone as independent_buyer_cost, vendor_alone as independent_vendor_cost,
       buyer_alone + vendor_alone - buyer_cost - vendor_cost as savings,
       buyer_alone + vendor_batching - buyer_cost - vendor_cost as savings_vs_batching_vendor,
       defect_rate, false_reject_rate, false_accept_rate
from priced;

alter table rival_plans add primary key (pair_id);
commit;
