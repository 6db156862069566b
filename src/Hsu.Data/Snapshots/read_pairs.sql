-- Everything that a run needs of each pair that it reads, in one pass and in the order that PairDecoder expects.
-- COPY takes no parameters, so the window and the pairs that are due come from settings of the transaction.
with dates as (
    select as_of, current_setting('hsu.window_days')::integer as days,
           as_of - current_setting('hsu.latest_days')::integer as latest_after
    from cast(current_setting('hsu.as_of') as date) as_of),
due as materialized (select unnest(current_setting('hsu.due')::bigint[]) as pair_id),
-- What few pairs have is joined first, so that the many pass through one join for all of it.
rare as (
    select *
    from (select pair_id, fingerprint as exception from hsu_internal.exceptions where {is read}) e
    full join (select pair_id, bit_xor(fingerprint) as warnings from hsu_internal.warnings where {is read} group by 1) w
        using (pair_id)
    full join (select distinct pair_id, true as was_retired from hsu_internal.input_log
               where {is read} and seen_at is null and input = 'active') r using (pair_id)
    full join (select pair_id, array[deliveries, delivery_qty] as pin from hsu.pins
               where {is read} and (until >= (select as_of from dates)) is not false) i using (pair_id)
    {lots of all pairs})
select p.pair_id, p.active, p.vendor, p.buyer, p.currency, v.fingerprint, exception, warnings, was_retired,
       pin, sums,
       -- Only a pair with lots or a threshold needs more of its plan than the index holds.
       case when sums is not null then (
           select array[defect_rate, defect_rate_sd, false_reject_rate, false_reject_rate_sd, false_accept_rate]
           from hsu_internal.plans where pair_id = p.pair_id and quality_source = 2) end,
       -- Lots that only quality_since leaves out are still in the window.
       case when sums is null and latest_lot is not null
                 and (p.quality_since is null or not exists (
                     select from hsu.inspections where pair_id = p.pair_id and {is in window} offset 0))
            then least(greatest(latest_lot, '0001-01-01'), '9999-12-31') - date '0001-01-01' end::bigint,
       case when {may be kept}
            then (select array[deliveries, delivery_qty] from hsu_internal.plans where pair_id = p.pair_id) end,
       {inputs}
from ({pairs}) p
left join (select pair_id, fingerprint from hsu_internal.plans where {is read}) v using (pair_id)
left join rare using (pair_id)
-- In key order the joins are merges, which need no memory, and new plans append to their index.
order by p.pair_id
