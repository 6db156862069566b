-- Finds the lines whose count is older than the stored one, and lets them change nothing. One line may stand for all
-- the pairs of a pooled item. A stored date beyond tomorrow was mistyped, and must not block the counts until then.
create temp table import_older on commit drop as
select f.line, format('%s against %s', to_char(min(f.counted_on), 'YYYY-MM-DD'), to_char(max(t.counted_on), 'YYYY-MM-DD'))
from pg_temp.import_rows f join hsu.stock t using (pair_id)
where f.counted_on < t.counted_on
  and not (t.counted_on > current_setting('hsu.today')::date + 1 and f.counted_on <= current_setting('hsu.today')::date)
group by f.line;

update pg_temp.import_rows set is_new = false, is_changed = false where line in (select line from pg_temp.import_older)
