-- The days that a file of weeks or months speaks for, for each of its items that has stored usage: those of the item's
-- own rows, and of its empty cells.
create temp table import_known on commit drop as
select product, buyer from pg_temp.import_items i
where exists (select from hsu.usage u where (u.product, u.buyer) = (i.product, i.buyer));

analyze pg_temp.import_known;

create temp table import_covered on commit drop as
select product, buyer, range_agg(daterange(used_on, used_on + days::integer)) as covered
from pg_temp.import_file join pg_temp.import_known using (product, buyer)
where exists (table pg_temp.import_known)
group by product, buyer;

analyze pg_temp.import_covered
