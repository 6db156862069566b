-- What runs write. Only the holder of the run lock writes here, and readers use the views.

-- The open version of each plan. The key makes a second open version impossible. Closed versions move to
-- past_plans, which costs no more than the update that would close them in place, and keeps this table compact.
create table hsu_internal.plans (
    pair_id                    bigint not null,
    run_id                     bigint not null,
    planned_at                 timestamptz not null,
    -- A hash of the columns below, so that a run can tell an unchanged plan without reading it.
    fingerprint                bigint not null,
    delivery_qty               double precision not null,
    batch_qty                  double precision not null,
    delivery_interval_days     double precision not null,
    reorder_point              double precision,
    buyer_cost                 double precision not null,
    vendor_cost                double precision not null,
    setup_and_order_cost       double precision not null,
    transport_cost             double precision not null,
    holding_cost               double precision not null,
    quality_cost               double precision not null,
    independent_qty            double precision not null,
    independent_buyer_cost     double precision not null,
    independent_vendor_cost    double precision not null,
    savings_vs_batching_vendor double precision not null,
    defect_rate                double precision not null,
    defect_rate_sd             double precision not null,
    false_reject_rate          double precision not null,
    false_reject_rate_sd       double precision not null,
    false_accept_rate          double precision not null,
    deliveries                 smallint not null,
    -- 0 none, 1 stated, 2 inspections.
    quality_source             smallint not null,
    -- Kept with the figures: the pair's currency may change before the next run reprices them.
    currency                   text not null,
    -- A run reads only this index, as long as vacuum keeps up. So vacuum comes after almost every night.
    primary key (pair_id) include (fingerprint)
) with (autovacuum_vacuum_scale_factor = 0.005);

create table hsu_internal.past_plans (
    valid_to timestamptz not null,
    like hsu_internal.plans
);
create index on hsu_internal.past_plans (pair_id);

-- A plan is stale exactly when its pair has a row here.
create table hsu_internal.exceptions (
    pair_id     bigint primary key,
    run_id      bigint not null,
    fingerprint bigint not null,
    code        text not null,
    message     text not null
);

create table hsu_internal.run_totals (
    run_id           bigint not null references hsu_internal.runs on delete cascade,
    currency         text not null,
    pairs            bigint not null,
    total_cost       double precision not null,
    independent_cost double precision not null,
    savings          double precision not null
);
create index on hsu_internal.run_totals (run_id);

-- The last successful run of all pairs, by vendor, so that the overview page need not add up every plan.
-- These are subtotals: a vendor and currency may have several rows.
create table hsu_internal.vendor_totals (
    vendor           text not null,
    currency         text not null,
    pairs            bigint not null,
    total_cost       double precision not null,
    independent_cost double precision not null,
    savings          double precision not null
);
