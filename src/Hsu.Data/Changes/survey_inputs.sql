-- Which kinds of work a run has to look for at all. A database that uses none of them pays only for this query.
select exists (table hsu.usage) or exists (table hsu.own_forecasts) or exists (table hsu_internal.forecasts)
           as has_forecasts,
       exists (table hsu.lanes) or exists (table hsu_internal.lane_plans) as has_lanes,
       (select coalesce(bit_xor(hashtextextended(l::text, 0)), 0) from hsu.lanes l) as lanes_hash,
       exists (table hsu.defaults) or exists (table hsu_internal.used_defaults) as has_defaults,
       exists (table hsu_internal.former_names) as has_former_names,
       exists (select from hsu_internal.marks where source in ('pairs', 'runs'))
           or exists (select from hsu_internal.input_log where seen_at is null and input = any(@itemInputs))
           as may_change_items,
       -- Past a third of a large portfolio, reading it all in order is quicker than looking the pairs up.
       (select least(greatest(250000, reltuples / 3), 2e7)::bigint from pg_class
        where oid = 'hsu.pairs'::regclass and not exists (select from hsu_internal.marks where pair_id is null))
           as most_due,
       (select string_agg(distinct relation::text, ', ') from hsu_internal.input_triggers
        where mode = 'D' or (mode <> right_mode and relation::oid in (select srrelid from pg_subscription_rel)))
           as untracked_tables
