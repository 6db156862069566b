-- The stored rows that share a day with the file, each with those of its days that the file does not cover. Of the rows
-- that start before the file, only an item's last can reach into it, so a night's file reads no older history.
create temp table import_overlapped on commit drop as
select c.product, c.buyer, used_on, days, qty, datemultirange(daterange(used_on, used_on + days)) - covered as outside
from pg_temp.import_covered c
cross join lateral (
    (select used_on, days, qty from hsu.usage u
     where (u.product, u.buyer) = (c.product, c.buyer) and used_on < lower(covered)
     order by used_on desc limit 1)
    union all
    select used_on, days, qty from hsu.usage u
    where (u.product, u.buyer) = (c.product, c.buyer) and used_on >= lower(covered) and used_on < upper(covered)) stored
where covered && daterange(used_on, used_on + days);

analyze pg_temp.import_overlapped (product, buyer, used_on);

select count(*) from pg_temp.import_overlapped where not isempty(outside)
