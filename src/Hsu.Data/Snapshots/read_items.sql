-- One row for each item that @products and @buyers name, in their order and with the columns that ItemReader expects.
-- The usage comes in the order of its days, so that its monthly sums are the same to the bit in every run. Each
-- of its columns is one string of big-endian values, since arrays would take longer to decode than to forecast.
select (select fingerprint from hsu_internal.forecasts f where (f.product, f.buyer) = (i.product, i.buyer)),
       used.*, own.*, supplied.*
from unnest(@products, @buyers) with ordinality i (product, buyer, place)
cross join lateral (
    select string_agg(date_send(used_on), ''), string_agg(int4send(days), ''), string_agg(float8send(qty), '')
    from (select used_on, days, qty from hsu.usage u
          where (u.product, u.buyer) = (i.product, i.buyer) and used_on < @month
          order by used_on) u) used
cross join lateral (
    select array_agg(month), array_agg(qty) from hsu.own_forecasts o
    where (o.product, o.buyer) = (i.product, i.buyer) and month >= @month and month - @month < 365) own
cross join lateral (
    select array_agg(pair_id), array_agg(vendor), array_agg(currency),
           array_agg(demand_share), array_agg(annual_demand), array_agg(unit_cost)
    from hsu.pairs p where (p.product, p.buyer) = (i.product, i.buyer) and active) supplied
order by i.place
