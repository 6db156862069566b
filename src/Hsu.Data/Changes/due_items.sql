-- The items that a run has to read as a whole. All pairs of one that "is changed" are due. Of any other, only the pairs
-- that are due anyway get planned, and they need its forecast or the sum of its shares.
with recursive used (product, buyer) as (
    -- Steps through the index from one item to the next, so the time does not grow with the rows.
    (select product, buyer from hsu.usage order by 1, 2 limit 1)
    union all
    select next.* from used
    cross join lateral (
        select product, buyer from hsu.usage u where (u.product, u.buyer) > (used.product, used.buyer)
        order by 1, 2 limit 1) next),
due as (
    select * from unnest(current_setting('hsu.due')::bigint[]) pair_id
    cross join lateral (select product, vendor, buyer from hsu.pairs p where p.pair_id = pair_id.pair_id offset 0) p
    where @knowsWhatIsDue),
found (product, buyer, is_changed) as (
    select product, buyer, @isEveryItemChanged or buyer = any(@changedBuyers)
    from (table used
          union all select product, buyer from hsu.own_forecasts
          union all select product, buyer from hsu_internal.forecasts) forecast
    where @readsForecasts and (@isEverything or @isEveryItemChanged or buyer = any(@changedBuyers))
    union all
    select product, buyer, true from hsu_internal.item_marks
    where @isOfAllPairs and product is not null and first_day < @month
    union all
    -- A pair has left the item.
    select product, buyer, true from hsu_internal.former_names f
    where @isOfAllPairs
      and exists (select from hsu.pairs p
                  where (p.product, p.buyer) = (f.product, f.buyer) and p.pair_id <> f.pair_id offset 0)
    union all
    select product, buyer,
           @isOfAllPairs and (@mayMoveShares or pair_id in (
               select pair_id from hsu_internal.marks where source in ('pairs', 'runs')
               union all select pair_id from hsu_internal.input_log where seen_at is null and input = any(@itemInputs)))
    from due d
    where exists (select from hsu.pairs p where (p.product, p.buyer) = (d.product, d.buyer) and p.vendor <> d.vendor
                  offset 0)
       or @hasForecasts and exists (
           select from hsu.usage where (product, buyer) = (d.product, d.buyer)
           union all select from hsu.own_forecasts where (product, buyer) = (d.product, d.buyer)
           union all select from hsu_internal.forecasts where (product, buyer) = (d.product, d.buyer))
    union all
    -- Pairs that share their item's demand, or each state all of it. The index alone gives the products that have
    -- several vendors, and only those are looked up.
    select product, shared.buyer, false
    from (select product from (select product from hsu.pairs group by product, vendor) v
          group by product having count(*) > 1) several
    cross join lateral (
        select buyer from hsu.pairs p where p.product = several.product and active
        group by buyer
        having count(*) > 1
           and (@hasDefaultShares or count(demand_share) > 0 or min(annual_demand) = max(annual_demand))) shared
    where @isEverything)
select product, buyer, bool_or(is_changed) from found group by 1, 2 order by 1, 2
