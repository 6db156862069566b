-- Runs, which are also the queue.

create table hsu_internal.runs (
    run_id        bigint generated always as identity primary key,
    trigger       text not null check (trigger in ('schedule', 'cli', 'sql', 'http')),
    requested_by  text not null,
    status        text not null default 'queued' check (status in ('queued', 'running', 'succeeded', 'failed')),
    product       text,
    vendor        text,
    buyer         text,
    as_of         date,
    requested_at  timestamptz not null default clock_timestamp(),
    started_at    timestamptz,
    finished_at   timestamptz,
    pairs_read    bigint,
    pairs_changed bigint,
    pairs_failed  bigint,
    error         text,
    -- Unique, so that a slot that fires again after a crash still gives one run.
    scheduled_for timestamptz unique,
    attempt       integer not null default 1,
    retry_of      bigint unique,
    not_before    timestamptz not null default '-infinity'
);

create index runs_unfinished on hsu_internal.runs (run_id) where status in ('queued', 'running');
create index runs_full_successes on hsu_internal.runs (finished_at)
where status = 'succeeded' and coalesce(product, vendor, buyer) is null;

-- Arrays treat nulls as equal, which a unique index over the three columns would not.
create unique index runs_one_request_per_scope on hsu_internal.runs ((array[product, vendor, buyer]))
where status = 'queued' and trigger in ('sql', 'http') and attempt = 1;

create view hsu.runs as
select run_id, trigger, requested_by, status, as_of, requested_at, started_at, finished_at,
       pairs_read, pairs_changed, pairs_failed, error, product, vendor, buyer, scheduled_for, attempt, retry_of
from hsu_internal.runs;

comment on view hsu.runs is 'One row per run, whether queued, running or ended.';
comment on column hsu.runs.run_id is 'Identifier of the run.';
comment on column hsu.runs.trigger is 'What asked for the run: schedule, cli, sql or http.';
comment on column hsu.runs.requested_by is 'Who asked: a system user, a database role, a network address or a worker.';
comment on column hsu.runs.status is 'queued, running, succeeded or failed. A failed run published nothing.';
comment on column hsu.runs.as_of is 'Last day of the inspection window. Null until the run starts.';
comment on column hsu.runs.requested_at is 'When the run was asked for.';
comment on column hsu.runs.started_at is 'When the run began to read. Null while queued.';
comment on column hsu.runs.finished_at is 'When the run published or failed.';
comment on column hsu.runs.pairs_read is 'Count of active pairs in scope. Null unless the run succeeded.';
comment on column hsu.runs.pairs_changed is 'Count of pairs whose plan was added, replaced or withdrawn.';
comment on column hsu.runs.pairs_failed is 'Count of pairs in scope that have an exception.';
comment on column hsu.runs.error is 'Why the run failed. Null otherwise.';
comment on column hsu.runs.product is 'The product that the run is limited to. Null: all.';
comment on column hsu.runs.vendor is 'The vendor that the run is limited to. Null: all.';
comment on column hsu.runs.buyer is 'The buyer that the run is limited to. Null: all.';
comment on column hsu.runs.scheduled_for is 'The slot of the schedule, on the first attempt of a scheduled run.';
comment on column hsu.runs.attempt is 'Count of tries at this request so far, this one included.';
comment on column hsu.runs.retry_of is 'The failed run that this one tries again. Null on a first attempt.';

create function hsu_internal.queue_run(_trigger text, _requested_by text, _product text, _vendor text, _buyer text)
returns bigint language plpgsql set search_path = pg_catalog, pg_temp set plan_cache_mode = force_custom_plan as $$
declare
    _run_id bigint;
begin
    if coalesce(_product, _vendor, _buyer) is not null and not exists (
        select from hsu_internal.pair_names
        where (_product is null or product = _product)
          and (_vendor is null or vendor = _vendor)
          and (_buyer is null or buyer = _buyer))
    then
        raise exception 'No pair has %. Check the spelling and the letter case against hsu.pairs.',
            concat_ws(' and ', 'product "' || _product || '"', 'vendor "' || _vendor || '"', 'buyer "' || _buyer || '"')
            using errcode = 'no_data_found';
    end if;

    loop
        -- Join an equal request that has not started. Workers skip a locked row, so it cannot start before the
        -- caller commits, and it sees whatever the caller wrote in the same transaction.
        select run_id into _run_id from hsu_internal.runs
        where status = 'queued' and trigger in ('sql', 'http') and attempt = 1
          and array[product, vendor, buyer] = array[_product, _vendor, _buyer]
        for share;
        exit when found;

        insert into hsu_internal.runs (trigger, requested_by, product, vendor, buyer)
        values (_trigger, _requested_by, _product, _vendor, _buyer)
        on conflict do nothing
        returning run_id into _run_id;
        exit when found;
    end loop;
    return _run_id;
end $$;

create function hsu.request_run(product text default null, vendor text default null, buyer text default null)
returns bigint language sql security definer set search_path = pg_catalog, pg_temp as $$
    select hsu_internal.queue_run('sql', session_user::text, product, vendor, buyer)
$$;

comment on function hsu.request_run is
    'Queues a run of all pairs, or of those that match, and returns its run_id. Equal waiting requests share a run.';

revoke execute on function hsu.request_run, hsu_internal.queue_run from public;
