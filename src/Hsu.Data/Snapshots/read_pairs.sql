-- Everything that a run needs of each pair in scope, in one pass. PairRecord reads the columns by position.
-- COPY takes no parameters, so the window and the filter's values come from settings of the transaction.
with lots as (
    select pair_id, array[
               count(*), sum(received_qty), sum(rejected_qty),
               sum(received_qty * received_qty), sum(rejected_qty * rejected_qty / received_qty),
               count(false_reject_qty), sum(received_qty) filter (where false_reject_qty is not null),
               sum(false_reject_qty), sum(received_qty * received_qty) filter (where false_reject_qty is not null),
               sum(false_reject_qty * false_reject_qty / received_qty),
               sum(rejected_qty) filter (where false_reject_qty is not null),
               sum(returned_qty), sum(received_qty) filter (where returned_qty is not null)] as totals
    from hsu.inspections
    where inspected_on > (select current_setting('hsu.as_of')::date - current_setting('hsu.window_days')::integer)
      and inspected_on <= (select current_setting('hsu.as_of')::date)
      and {lots in scope}
    group by pair_id),
-- Only a pair with lots needs more of its plan than the index holds.
observed as (
    select pair_id, totals, case when quality_source = 2 then array[
               defect_rate, defect_rate_sd, false_reject_rate, false_reject_rate_sd, false_accept_rate] end as published
    from lots left join hsu_internal.plans using (pair_id))
select p.pair_id, p.active, p.vendor, p.currency, v.fingerprint, e.fingerprint, o.totals, o.published, {inputs}
from (select * from hsu.pairs where {scope}) p
left join hsu_internal.plans v on v.pair_id = p.pair_id
left join hsu_internal.exceptions e on e.pair_id = p.pair_id
left join observed o on o.pair_id = p.pair_id
-- In key order the joins are merges, which need no memory, and new plans append to their index.
order by p.pair_id
