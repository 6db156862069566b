-- A ProposalLine for each plan of one vendor that is not stale. The payment is reckoned against the deliveries that
-- the line shows as today's. A gain of less than half a cent is none.
select p.product, p.buyer, p.currency, today.qty as current_delivery_qty, today.deliveries as current_deliveries,
       p.independent_qty, p.deliveries, p.delivery_qty, p.batch_qty, p.delivery_interval_days,
       p.basis = 'pinned' as is_pinned,
       case when p.basis = 'pinned' then null
            when today.qty is null and p.savings_vs_batching_vendor >= 0.005 then p.side_payment_vs_batching_vendor
            when today.qty is not null and p.savings_vs_current >= 0.005 then p.side_payment_vs_current
       end as payment,
       case when own.setup_cost is null then filled.setup_cost end as assumed_setup_cost,
       case when own.vendor_holding_cost is null then filled.vendor_holding_cost end as assumed_holding_cost,
       case when own.production_rate is null then filled.production_rate end as assumed_production_rate
from (select * from hsu.current_plans where vendor = @vendor and not is_stale order by product, buyer limit @limit) p
left join hsu.pairs own on own.pair_id = p.pair_id
left join lateral (select * from hsu.pair_inputs i where i.pair_id = p.pair_id limit 1) filled on true
left join lateral (
    select filled.current_delivery_qty as qty, filled.current_deliveries as deliveries
    where filled.current_delivery_qty > 0 and p.current_cost is not null) today on true
order by p.product, p.buyer
