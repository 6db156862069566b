-- A run that another process has already marked failed takes the new reason, since its own process knows better.
-- A run whose commit went through, though the reply was lost, stays succeeded.
with failed as (
    update hsu_internal.runs
    set status = 'failed', error = @Error, finished_at = coalesce(finished_at, clock_timestamp())
    where run_id = @RunId and status in ('running', 'failed')
    returning *)
insert into hsu_internal.runs (trigger, requested_by, product, vendor, buyer, attempt, retry_of, not_before)
select trigger, requested_by, product, vendor, buyer, attempt + 1, run_id,
       clock_timestamp() + interval '1 second' * 4 ^ (attempt - 1)
from failed
-- The command line retries for itself while its user waits, and nobody waits for a command that died.
where @MayPass and trigger <> 'cli' and attempt < @MostAttempts
on conflict do nothing
