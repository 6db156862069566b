-- The active pairs of the file's buyers that it lacks, and whose stored count is older than the file's.
select array[product, vendor, buyer]
from hsu.stock t
join hsu.pairs p using (pair_id)
join (select buyer, max(counted_on) as counted_on from pg_temp.import_rows group by buyer) latest using (buyer)
where p.active and t.counted_on < latest.counted_on
  and not exists (select from pg_temp.import_rows f where f.pair_id = t.pair_id)
