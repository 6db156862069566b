-- The new rows that match no pair, unless there are no pairs yet.
with lanes_in_use as materialized (select distinct vendor, buyer, currency from hsu.pairs)
select line, concat_ws(' / ', left(vendor, 25), left(buyer, 25), left(currency, 5)) from pg_temp.import_rows f
where is_new and exists (table lanes_in_use) and not exists (
    select from lanes_in_use p
    where coalesce(f.vendor, p.vendor) = p.vendor and coalesce(f.buyer, p.buyer) = p.buyer
      and coalesce(f.currency, p.currency) = p.currency)
