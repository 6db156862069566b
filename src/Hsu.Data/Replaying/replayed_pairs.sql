-- The active pairs of the items that a replay is asked for, which are those with usage and a pair that matches the
-- filter. Where trucks are shared, the other items of their lanes come along, since the rhythm depends on them.
with asked as (
    select distinct product, buyer from hsu.pairs p
    where active
      and (@Product is null or product = @Product) and (@Vendor is null or vendor = @Vendor)
      and (@Buyer is null or buyer = @Buyer)
      and exists (select from hsu.usage u where (u.product, u.buyer) = (p.product, p.buyer) and used_on < @Until)),
shared_lanes as (
    select * from (
        select distinct vendor, buyer, currency from hsu.pairs join asked using (product, buyer) where active) p
    where exists (select from hsu.lanes l
                  where (l.vendor <> p.vendor or l.buyer <> p.buyer or l.currency <> p.currency) is not true)),
items as (
    select product, buyer, bool_or(is_asked_for) as is_asked_for
    from (select product, buyer, true as is_asked_for from asked
          union all
          select product, buyer, false from hsu.pairs join shared_lanes using (vendor, buyer, currency) where active) i
    group by product, buyer)
select pair_id, product, is_asked_for from hsu.pairs join items using (product, buyer) where active order by pair_id
