-- How far the usage of each buyer reaches, or of @buyer alone: see UsageFeed. The recursion steps through the index
-- from one buyer and length of period to the next, so the time does not grow with the rows.
with recursive kinds (buyer, days) as (
    (select buyer, days from hsu.usage where @buyer::text is null or buyer = @buyer order by 1, 2 limit 1)
    union all
    select next.* from kinds k
    cross join lateral (
        select buyer, days from hsu.usage where (buyer, days) > (k.buyer, k.days) order by 1, 2 limit 1) next
    where @buyer::text is null or next.buyer = @buyer),
reach as (
    select buyer, array_agg(days) as lengths, least(max(earlier + days), @month) - 1 as last_day,
           max(latest + days) - 1 as latest_day
    from (select *, (select max(used_on) from hsu.usage where buyer = k.buyer and days = k.days) as latest,
                    (select max(used_on) from hsu.usage where buyer = k.buyer and days = k.days and used_on < @month)
                        as earlier
          from kinds k offset 0) k
    group by buyer having count(earlier) > 0)
select buyer, last_day,
       (select least(max(earlier + length), first) - 1
        from (select length, (select max(used_on) from hsu.usage
                              where buyer = r.buyer and days = length and used_on < first) as earlier
              from unnest(lengths) length offset 0) k
        having count(earlier) > 0),
       latest_day
from reach r
cross join lateral (select last_day - extract(day from last_day)::integer + 1 as first) month
