-- All that the schedule needs of each pair, an item's pairs next to each other, in the order that SupplyRow decodes.
-- It is one statement, so the digests are those of the very counts and open orders that it gives. A pair is read if
-- it has an open order, or if its buyer counts anything: then even a missing count is news.
declare supplies no scroll cursor for
select p.pair_id, p.product, p.vendor, p.buyer, p.currency, coalesce(g.digest, 0),
       s.counted_on, s.on_hand, s.on_order, s.uncalled_qty,
       o.refs, o.dues, o.quantities,
       case when v.item_share < 1 then (
           select sum(received_qty) from hsu.inspections i
           where i.pair_id = p.pair_id and @asOf::date - i.inspected_on between 0 and @WindowDays - 1) end,
       e.pair_id is not null, case when v.pair_id is not null then v.unit_cost
                                   when p.unit_cost between 0 and 1e15 then p.unit_cost end,
       v.item_share, v.first_month, v.monthly_demand,
       v.deliveries, v.delivery_qty, v.delivery_interval_days, v.defect_rate, v.false_reject_rate, v.false_accept_rate,
       v.lead_time_days, v.reorder_point, v.safety_stock, v.max_backorder_qty, v.production_rate,
       v.truck_multiple, v.min_qty, v.max_qty, v.pack_size
from hsu.pairs p
left join hsu_internal.plans v on v.pair_id = p.pair_id
left join hsu_internal.exceptions e on e.pair_id = p.pair_id
left join hsu.stock s on s.pair_id = p.pair_id
left join (select pair_id, array_agg(order_ref order by due_on, order_ref) as refs,
                  array_agg(due_on order by due_on, order_ref) as dues,
                  array_agg(open_qty order by due_on, order_ref) as quantities
           from hsu.open_orders where @isAll or pair_id = any(@pairIds) group by pair_id) o on o.pair_id = p.pair_id
left join (select pair_id, bit_xor(digest) as digest
           from hsu_internal.supply_digests where @isAll or pair_id = any(@pairIds) group by pair_id) g
    on g.pair_id = p.pair_id
where (@isAll or p.pair_id = any(@pairIds))
  and (g.pair_id is not null or (v.pair_id is not null and p.buyer = any(@countingBuyers)))
order by p.buyer collate "C", p.product collate "C", p.pair_id
