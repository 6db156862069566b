-- Makes import_rows, in the form that every import has: what will be stored for the days that the file touches.
-- Adding up by a sort leaves each item's rows together. They then fill the key's index page by page, where the order
-- of a ledger or of a hash would visit every page again and again.
set local enable_hashagg = off;

create temp table import_rows on commit drop as
with sums as (
    -- Rounding keeps 0.1 + 0.2 - 0.3 at 0, in any order of the rows.
    select min(line) as line, product collate "default", buyer collate "default", used_on, days::integer,
           case when count(*) = 1 then sum(qty) else round(sum(qty)::numeric, 9)::double precision end as qty,
           count(*) as parts, count(*) > 1 and days > 1 and min(qty) = max(qty) and min(qty) <> 0 as are_equal
    from (select line, product collate "C", buyer collate "C", used_on, days, qty from pg_temp.import_file) bytewise
    where qty is not null
    group by product, buyer, used_on, days),

-- A stored month of which the file covers a week keeps its total: the other days get what the file's rows leave of it.
rests as (
    select t.product, t.buyer, t.outside,
           greatest(0, t.qty - coalesce(sum(
               f.qty * (least(f.used_on + f.days::integer, t.used_on + t.days) - greatest(f.used_on, t.used_on))
               / f.days), 0)) as qty
    from pg_temp.import_overlapped t
    left join pg_temp.import_file f
        on (f.product, f.buyer) = (t.product, t.buyer)
        and f.used_on < t.used_on + t.days and t.used_on < f.used_on + f.days::integer
    where not isempty(t.outside) and exists (select from pg_temp.import_overlapped where not isempty(outside))
    group by t.product, t.buyer, t.used_on, t.qty, t.outside),

pieces as (
    select 0, product, buyer, lower(piece), days,
           round((qty * days / sum(days) over (partition by product, buyer, outside))::numeric, 9)::double precision,
           1, false
    from rests, unnest(outside) piece, lateral (select upper(piece) - lower(piece) as days) length)

select f.*, f.line as first_line, t.days is null as is_new,
       -- A spreadsheet keeps 15 digits, so a number that differs only beyond them was not changed.
       coalesce(f.days <> t.days or abs(f.qty - t.qty) > abs(t.qty) * 1e-14, false) as is_changed
from (table sums union all table pieces) f
left join pg_temp.import_overlapped t using (product, buyer, used_on);

set local enable_hashagg = default;

analyze pg_temp.import_rows (product, is_new, is_changed)
