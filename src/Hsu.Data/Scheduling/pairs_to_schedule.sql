-- The pairs whose schedule a filtered run can change: those that it names or has planned with them, and the other
-- vendors of their items. Lanes and items chain pairs together, but never across buyers. So where a lane is involved,
-- they are all of its buyer's pairs.
with named as (
    select product, buyer from hsu_internal.pair_names
    where (@Product::text is null or product = @Product) and (@Vendor::text is null or vendor = @Vendor)
      and (@Buyer::text is null or buyer = @Buyer)
    union
    select product, buyer from hsu.pairs where pair_id = any(@planned)),
items as (select pair_id, buyer from hsu_internal.pair_names join named using (product, buyer)),
buyers as (
    select distinct buyer from items i
    where (select truck_every_days is not null from hsu_internal.plans v where v.pair_id = i.pair_id)
       or (select is_in_lane from hsu_internal.schedules d where d.pair_id = i.pair_id))
select pair_id from items
union
select pair_id from hsu_internal.pair_names where exists (select from buyers) and buyer in (select buyer from buyers)
