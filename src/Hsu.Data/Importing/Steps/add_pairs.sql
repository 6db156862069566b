-- Creates the pairs that the file names and hsu.pairs lacks, in the file's order, and gives their rows the ids.
insert into hsu.pairs (product, vendor, buyer)
select product, vendor, buyer from pg_temp.import_rows where pair_id is null
group by product, vendor, buyer
order by min(line)
on conflict (product, vendor, buyer) do nothing;

update pg_temp.import_rows f set pair_id = p.pair_id
from hsu.pairs p
where f.pair_id is null and (p.product, p.vendor, p.buyer) = (f.product, f.vendor, f.buyer)
