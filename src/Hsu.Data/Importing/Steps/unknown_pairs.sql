-- The first line of each pair that the file names and hsu.pairs lacks, with stored pairs that differ in one name at
-- most, letter case aside.
select u.*, similar_pairs.*
from (
    select min(line) as line, product, vendor, buyer, count(*) as lines, count(*) over () as total
    from pg_temp.import_rows
    where pair_id is null
    group by product, vendor, buyer
    order by 1
    limit @limit) u
left join lateral (
    select p.product, p.vendor, p.buyer
    from hsu.pairs p
    where (lower(p.product) = lower(u.product))::integer + (lower(p.vendor) = lower(u.vendor))::integer
        + (lower(p.buyer) = lower(u.buyer))::integer >= 2
    limit 1000) similar_pairs on true
