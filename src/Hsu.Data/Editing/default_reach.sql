-- For each of some defaults, in their order: the pairs that it matches, and those that it fills. The caller gives
-- "groups": the active pairs by vendor, buyer and currency, with a count of the empty values of each input in question.
-- A default that names more wins, where a vendor counts before a buyer and a buyer before a currency.
select coalesce(sum(g.pairs), 0)::bigint as matching,
       coalesce(sum(g.empties[r.place]) filter (where not exists (
           select from hsu.defaults d
           where d.input = r.input and (d.vendor = g.vendor or d.vendor is null) and (d.buyer = g.buyer or d.buyer is null)
             and (d.currency = g.currency or d.currency is null)
             and (d.vendor is null, d.buyer is null, d.currency is null)
               < (r.vendor is null, r.buyer is null, r.currency is null))), 0)::bigint as filled
from unnest(@vendors, @buyers, @currencies, @inputs, @places) with ordinality r (vendor, buyer, currency, input, place, n)
left join groups g
    on (r.vendor is null or r.vendor = g.vendor) and (r.buyer is null or r.buyer = g.buyer)
   and (r.currency is null or r.currency = g.currency)
group by r.n
order by r.n
