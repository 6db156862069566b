-- The pairs whose plan can differ from the one that they had after the run of the baseline, whose date is @then.
select pair_id from hsu_internal.input_log where seen_at is null
union
select pair_id from hsu_internal.marks
union
-- A lot has crossed an edge of the window, or of its latest days, in either direction.
select pair_id
from unnest(array[0, @LatestDays, @Days]) edge
cross join lateral (
    select pair_id from hsu.inspections
    where inspected_on > least(@then, @AsOf) - edge and inspected_on <= greatest(@then, @AsOf) - edge
    offset 0) crossing
union
select pair_id from hsu.pins where until >= least(@then, @AsOf) and until < greatest(@then, @AsOf)
union
-- A default that names them has changed. These are three joins, since PostgreSQL can hash a join of any size. Under OR
-- it would scan a long list once for each pair.
select pair_id from hsu.pairs join unnest(@vendors, @buyers) named (vendor, buyer) using (vendor, buyer)
where cardinality(@vendors) > 0
union
select pair_id from hsu.pairs join unnest(@vendorsAlone) vendor using (vendor) where cardinality(@vendorsAlone) > 0
union
select pair_id from hsu.pairs join unnest(@buyersAlone) buyer using (buyer) where cardinality(@buyersAlone) > 0
limit @limit
