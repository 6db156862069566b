-- The new pairs that would plan a demand that a stored pair plans already, by the two names in which they differ. It
-- reads the views import_new_pairs and import_retired, which go with import_rows when the transaction ends. An
-- importing role cannot read the plans, so a pair counts as planned if it is active and has a demand or a price.
with planned as not materialized (
    select * from hsu.pairs p
    where active and coalesce(annual_demand, unit_cost) is not null
      and not exists (select from pg_temp.import_retired r
                      where (r.product, r.vendor, r.buyer) = (p.product, p.vendor, p.buyer)))
select name, stored, added, count(distinct product), (array_agg(distinct product))[1:@limit]
from (
    -- A pooled item's vendors share its demand, so a further one doubles nothing. But it takes a share, and that
    -- is as doubtful where the name is new.
    select 'vendor' as name, p.vendor as stored, f.vendor as added, product
    from pg_temp.import_new_pairs f join planned p using (product, buyer)
    where not exists (select from hsu.pairs where vendor = f.vendor) or not hsu_internal.is_pooled(product, buyer)
    union all
    select 'buyer', p.buyer, f.buyer, product
    from pg_temp.import_new_pairs f join planned p using (product, vendor)
    where not exists (select from hsu.pairs where buyer = f.buyer)
      -- A file that lists the stored pair too knows that there are two buyers.
      and not exists (select from pg_temp.import_rows listed
                      where (listed.product, listed.vendor, listed.buyer) = (p.product, p.vendor, p.buyer))) doubled
group by name, stored, added
order by 4 desc, 1, 2, 3
limit @limit
