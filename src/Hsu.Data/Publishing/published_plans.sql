-- The open versions of some pairs, in the order that PublishedPlan reads.
select v.pair_id, v.run_id, v.planned_at, v.is_new is true, coalesce(v.version_fingerprint, v.fingerprint),
       exists (select from hsu_internal.exceptions e where e.pair_id = v.pair_id offset 0),
       coalesce(v.basis, 0::smallint),
       v.deliveries, v.delivery_qty, v.reorder_point, v.delivery_interval_days,
       v.currency, v.buyer_cost + v.vendor_cost, v.independent_buyer_cost + v.independent_vendor_cost,
       v.savings_vs_batching_vendor, v.quality_cost, v.current_cost,
       v.independent_buyer_cost - v.buyer_cost, v.buyer_savings_vs_current,
       v.lead_time_days, v.truck_every_days, v.planned_demand, v.item_share, v.first_month,
       v.defect_rate, v.defect_rate_sd, v.false_reject_rate, v.false_reject_rate_sd, v.false_accept_rate,
       v.quality_source
from hsu_internal.plans v
where v.pair_id = any(@ids)
