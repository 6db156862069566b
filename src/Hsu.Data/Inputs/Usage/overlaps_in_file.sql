-- The rows whose period starts before the one before it, of the same item, has ended.
select line, period, earlier_line, earlier_period, count(*) over ()
from (select *, lag(line) over item as earlier_line, lag(period) over item as earlier_period,
             lag(last_day) over item as earlier_last_day
      from (select min(line) as line, product, buyer, used_on, used_on + days::integer - 1 as last_day,
                   to_char(used_on, 'YYYY-MM-DD "to" ') || to_char(used_on + days::integer - 1, 'YYYY-MM-DD') as period
            from pg_temp.import_file where qty is not null
            group by product, buyer, used_on, days) periods
      window item as (partition by product, buyer order by used_on, last_day)) periods
where used_on <= earlier_last_day
order by line limit @limit
