-- A pooled item has one stock, which is the sum of its pairs' rows. So a count that names no vendor goes to the item's
-- first active pair, and the rows of its other pairs become 0. They stay, since each may hold a vendor's begun batch.
create temp table import_pooled on commit drop as
select product, buyer, min(vendor) filter (where active) as vendor
from hsu.pairs
where (product, buyer) in (select product, buyer from pg_temp.import_file where vendor is null)
group by product, buyer
having count(*) > 1 and bool_or(active);

delete from pg_temp.import_pooled where not hsu_internal.is_pooled(product, buyer);

insert into pg_temp.import_file (line, product, vendor, buyer, counted_on, on_hand, on_order)
select min(f.line), product, p.vendor, buyer, max(f.counted_on), 0, 0
from pg_temp.import_file f
join pg_temp.import_pooled holder using (product, buyer)
join hsu.pairs p using (product, buyer)
join hsu.stock using (pair_id)
where f.vendor is null and p.vendor <> holder.vendor
  and not exists (select from pg_temp.import_file named
                  where (named.product, named.vendor, named.buyer) = (p.product, p.vendor, p.buyer))
group by product, p.vendor, buyer;

update pg_temp.import_file f set vendor = holder.vendor
from pg_temp.import_pooled holder
where f.vendor is null and (f.product, f.buyer) = (holder.product, holder.buyer)
