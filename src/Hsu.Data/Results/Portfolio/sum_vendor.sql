-- A VendorTotal for each currency of one vendor.
select p.currency, count(*) as pairs,
       sum(total_cost) as total_cost, sum(p.buyer_cost) as buyer_cost, sum(p.vendor_cost) as vendor_cost,
       sum(savings) as savings, sum(buyer_savings) as buyer_savings, sum(vendor_savings) as vendor_savings,
       sum(side_payment) as side_payment,
       sum(p.savings_vs_batching_vendor) as savings_vs_batching_vendor,
       sum(p.savings_vs_batching_vendor - buyer_savings) as vendor_savings_vs_batching,
       sum(side_payment_vs_batching_vendor) as side_payment_vs_batching_vendor,
       count(savings_vs_current) as pairs_vs_current, sum(savings_vs_current) as savings_vs_current,
       sum(p.buyer_savings_vs_current) as buyer_savings_vs_current,
       sum(savings_vs_current - p.buyer_savings_vs_current) as vendor_savings_vs_current,
       sum(side_payment_vs_current) as side_payment_vs_current,
       sum(p.quality_cost) as quality_cost, sum(screening_cost) as screening_cost, sum(defects_cost) as defects_cost,
       sum(false_rejects_cost) as false_rejects_cost, sum(returns_cost) as returns_cost,
       count(*) filter (where p.quality_source = 'inspections') as pairs_inspected,
       count(*) filter (where p.quality_source = 'none') as pairs_of_unknown_quality,
       min(p.defect_rate) filter (where p.quality_source <> 'none') as least_defect_rate,
       max(p.defect_rate) filter (where p.quality_source <> 'none') as most_defect_rate
from hsu.current_plans p
join hsu_internal.plans using (pair_id)
where vendor = @vendor and not is_stale
group by p.currency
order by pairs desc, p.currency
