-- The caller gives "lacking": the count of pairs that lack a value, by vendor, buyer and currency. A group counts where
-- some input has a default for its vendor and buyer, but none that takes its currency. Each group is listed under the
-- four pairs of names that a default for it can have, so that the join is one of equal values, and can be hashed.
select currency, sum(pairs)::bigint as pairs, min(of_defaults) as of_defaults
from (
    select distinct on (l.vendor, l.buyer, l.currency) l.currency, l.pairs, min(d.currency) as of_defaults
    from lacking l
    cross join lateral (values (l.vendor, l.buyer), (l.vendor, null), (null, l.buyer), (null, null)) n (vendor, buyer)
    join hsu.defaults d on array[d.vendor, d.buyer] = array[n.vendor, n.buyer]
    group by l.vendor, l.buyer, l.currency, l.pairs, d.input
    having bool_and(d.currency is not null and d.currency <> l.currency)
    order by l.vendor, l.buyer, l.currency, of_defaults) gaps
group by currency
order by currency
