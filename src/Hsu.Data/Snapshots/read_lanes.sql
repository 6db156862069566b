-- The rows of hsu.lanes, which have no rhythm, and then the published rhythms: of @vendor, or of all where it is null.
select * from (
    select vendor, buyer, currency, weekdays, truck_cost, every_weeks, min_truck_value, null::float8 as truck_every_days
    from hsu.lanes
    union all
    select vendor, buyer, currency, weekdays, truck_cost, every_weeks, min_truck_value, truck_every_days
    from hsu_internal.lane_plans
    union all
    -- A lane with a new name keeps the rhythm of the lane that its pairs came from, or a rename could move its trucks.
    (select distinct on (1, 2, 3)
            p.vendor, p.buyer, p.currency, weekdays, truck_cost, every_weeks, min_truck_value, truck_every_days
     from hsu_internal.former_names f
     join hsu_internal.lane_plans former using (vendor, buyer, currency)
     join hsu.pairs p using (pair_id)
     where not exists (select from hsu_internal.lane_plans own
                       where (own.vendor, own.buyer, own.currency) = (p.vendor, p.buyer, p.currency))
     order by 1, 2, 3, former.pairs desc, f.vendor, f.buyer, f.currency)) lanes
where coalesce(vendor = @vendor, true)
