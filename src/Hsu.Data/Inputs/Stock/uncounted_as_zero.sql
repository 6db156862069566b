-- Adds a count of 0, as line 0, for each active pair that a complete file lacks, unless its stored count is newer. The
-- date is the latest that the file has for the buyer. What is on order is 0 only if the file would have listed it.
with zeros as (
    insert into pg_temp.import_rows (
        line, first_line, contradicts, product, vendor, buyer, pair_id, counted_on, on_hand, on_order, uncalled_qty,
        is_new, is_changed)
    select 0, 0, false, product, vendor, buyer, pair_id, latest.counted_on, 0, kept.on_order, t.uncalled_qty,
           t.pair_id is null,
           t.pair_id is not null and (t.counted_on, t.on_hand, t.on_order) <> (latest.counted_on, 0, kept.on_order)
    from hsu.pairs p
    join (select b.buyer, coalesce(max(f.counted_on), current_setting('hsu.today')::date) as counted_on
          from pg_temp.import_buyers b left join pg_temp.import_file f using (buyer) group by b.buyer) latest using (buyer)
    left join hsu.stock t using (pair_id)
    cross join lateral (select case when @hasOnOrder then 0 else coalesce(t.on_order, 0) end as on_order) kept
    where p.active and (t.counted_on > latest.counted_on) is not true
      and not exists (select from pg_temp.import_rows f where f.pair_id = p.pair_id)
      -- A file that is out of date for an item says nothing of its other pairs.
      and not exists (select from pg_temp.import_file f join pg_temp.import_older using (line)
                      where (f.product, f.buyer) = (p.product, p.buyer))
    returning line)
select count(*) from zeros
