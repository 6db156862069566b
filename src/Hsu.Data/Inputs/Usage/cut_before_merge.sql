-- Two names that become one may have periods that overlap, as where one is by month and the other by day. This cuts
-- each such period wherever one of the other name starts or ends, and shares its quantity out by days. Periods that
-- overlap are then the same, and can be added up.
with names (own, other) as (values (@OldName, @NewName), (@NewName, @OldName)),

cuts as (
    select t.*, array_agg(distinct cut) as starts
    from names
    join hsu.usage t on case when @Column = 'product' then t.product else t.buyer end = own and t.days > 1
    join hsu.usage f
        on f.product = case when @Column = 'product' then other else t.product end
        and f.buyer = case when @Column = 'product' then t.buyer else other end
        and f.used_on > t.used_on - 366 and f.used_on < t.used_on + t.days
    join unnest(array[f.used_on, f.used_on + f.days]) cut on cut > t.used_on and cut < t.used_on + t.days
    group by t.product, t.buyer, t.used_on),

pieces as (
    select product, buyer, used_on, start, length, round((qty * length / days)::numeric, 9)::double precision as qty
    from (select *, lead(start, 1, used_on + days) over (partition by product, buyer, used_on order by start) - start
                        as length
          from cuts, unnest(used_on || starts) start) spans),

shortened as (
    update hsu.usage t set days = p.length, qty = p.qty from pieces p
    where (t.product, t.buyer, t.used_on) = (p.product, p.buyer, p.start) and p.start = p.used_on)

insert into hsu.usage (product, buyer, used_on, days, qty)
select product, buyer, start, length, qty from pieces where start > used_on
