-- A row without a vendor belongs to the one active pair of its product and buyer. The others leave the file, and
-- are returned with the vendors that they might mean.
update pg_temp.import_file f
set vendor = only_pair.vendor
from (select product, buyer, min(vendor) as vendor from hsu.pairs where active
      group by product, buyer having count(*) = 1) only_pair
where f.vendor is null and (f.product, f.buyer) = (only_pair.product, only_pair.buyer);

with open_rows as (delete from pg_temp.import_file where vendor is null returning line, product, buyer)
select line, product, buyer,
       array(select vendor from hsu.pairs p where (p.product, p.buyer) = (f.product, f.buyer) and active order by 1),
       total
from (select *, count(*) over () as total from open_rows order by line limit @limit) f
