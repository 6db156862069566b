-- The sessions that hold or ask for an exclusive lock on one of @tables, and those for which they wait in turn.
select l.relation::regclass::text as "table", a.pid as process_id, coalesce(a.application_name, '') as application,
       extract(epoch from clock_timestamp() - a.xact_start)::float8 as seconds
from pg_locks l
join pg_stat_activity a on a.pid = any(l.pid || pg_blocking_pids(l.pid))
where l.mode = 'AccessExclusiveLock' and l.relation = any(@tables::regclass[])
  and l.database = (select oid from pg_database where datname = current_database())
order by a.xact_start, a.pid, 1
