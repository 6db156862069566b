-- The days that a file of movements speaks for, for each of its items that has stored usage. A day with no movement
-- has no row, so they are all the days from its buyer's first row to the last, but for whole months with no row at all.
create temp table import_covered on commit drop as
select product, buyer, covered
from pg_temp.import_items i
join (select buyer,
             range_agg(daterange(month::date, (month + interval '1 month')::date))
                 * datemultirange(daterange(min(used_on), max(used_on), '[]')) as covered
      from pg_temp.import_periods, date_trunc('month', used_on::timestamp) month
      group by buyer) buyers using (buyer)
where exists (select from hsu.usage u where (u.product, u.buyer) = (i.product, i.buyer));

analyze pg_temp.import_covered
