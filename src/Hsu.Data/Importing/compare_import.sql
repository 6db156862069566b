-- Sets each row of the file beside the stored row with its key. Every later step reads only the result, so a dry run
-- and a real one count alike, and no statement scans a table that it is filling.
create temp table import_rows on commit drop as
select f.line, {keys}, p.pair_id, {merged columns},
       t.pair_id is null as is_new,
       row({merged}) is distinct from row({stored}) and t.pair_id is not null as is_changed,
       first_value(f.line) over same_key as first_line,
       row({given}) is distinct from row({first given}) as contradicts
from pg_temp.import_file f
left join hsu.pairs p on (p.product, p.vendor, p.buyer) = (f.product, f.vendor, f.buyer)
left join {table} t on t.pair_id = p.pair_id {same lot}
window same_key as (partition by {sort keys} order by f.line);

analyze pg_temp.import_rows (line, pair_id, is_new, is_changed, first_line, contradicts)
