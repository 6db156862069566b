delete from hsu_internal.past_plans where valid_to < now() - make_interval(days => @days);

delete from hsu_internal.deleted_pairs d
where not exists (select from hsu_internal.plans where pair_id = d.pair_id)
  and not exists (select from hsu_internal.past_plans where pair_id = d.pair_id)
  and not exists (select from hsu_internal.exceptions where pair_id = d.pair_id);

-- A run stays while a row names it. So does the last good run of all pairs, which monitoring asks about.
delete from hsu_internal.runs
where finished_at < now() - make_interval(days => @days)
  and run_id not in (
      select run_id from hsu_internal.plans group by run_id
      union select run_id from hsu_internal.past_plans group by run_id
      union select run_id from hsu_internal.exceptions group by run_id
      union (select run_id from hsu_internal.runs
             where status = 'succeeded' and coalesce(product, vendor, buyer) is null
             order by finished_at desc limit 1))
