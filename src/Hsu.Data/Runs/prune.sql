delete from hsu_internal.past_plans where valid_to < now() - make_interval(days => @days);

delete from hsu_internal.order_changes where changed_at < now() - make_interval(days => @days);

-- A change stays until a run has seen it, and while the pair's plan is stale: the next plan will name it as a cause.
delete from hsu_internal.input_log l
where changed_at < now() - make_interval(days => @days) and seen_at is not null
  and not exists (select from hsu_internal.exceptions e join hsu_internal.plans using (pair_id)
                  where e.pair_id = l.pair_id and e.since <= l.seen_at);

delete from hsu_internal.pair_events where happened_at < now() - make_interval(days => @days);

delete from hsu_internal.used_defaults
where valid_to < now() - make_interval(days => @days)
  and valid_to <= (select started_at from hsu_internal.baseline)
  and not exists (select from hsu_internal.exceptions join hsu_internal.plans using (pair_id)
                  where planned_at < valid_to);

delete from hsu_internal.deleted_pairs d
where not exists (select from hsu_internal.plans where pair_id = d.pair_id)
  and not exists (select from hsu_internal.past_plans where pair_id = d.pair_id)
  and not exists (select from hsu_internal.order_changes where pair_id = d.pair_id)
  and not exists (select from hsu_internal.input_log where pair_id = d.pair_id)
  and not exists (select from hsu_internal.exceptions where pair_id = d.pair_id);

-- A run stays while a row names it. So does the last good run of all pairs, which monitoring asks about.
delete from hsu_internal.runs
where finished_at < now() - make_interval(days => @days)
  and run_id not in (
      select run_id from hsu_internal.plans group by run_id
      union select run_id from hsu_internal.past_plans group by run_id
      union select run_id from hsu_internal.exceptions group by run_id
      union select run_id from hsu_internal.order_changes group by run_id
      union (select run_id from hsu_internal.runs
             where status = 'succeeded' and coalesce(product, vendor, buyer) is null
             order by finished_at desc limit 1))
