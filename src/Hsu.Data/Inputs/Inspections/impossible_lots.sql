-- The lots that the constraints of hsu.inspections would refuse, each with the first column at fault, its value and
-- the most that it may be. The caller says which table "lots" is.
select line, fault,
       case fault when 'received_qty' then received_qty when 'rejected_qty' then rejected_qty
                  when 'false_reject_qty' then false_reject_qty when 'returned_qty' then returned_qty end,
       case fault when 'rejected_qty' then received_qty when 'false_reject_qty' then rejected_qty
                  when 'returned_qty' then (received_qty::numeric - rejected_qty::numeric)::double precision
                  else 1e15 end,
       count(*) over ()
from (
    select *, case
        when inspected_on is null then 'inspected_on'
        when received_qty is null or received_qty not between 1e-9 and 1e15 then 'received_qty'
        when rejected_qty is null or (rejected_qty <> 0 and rejected_qty not between 1e-9 and received_qty)
            then 'rejected_qty'
        when false_reject_qty <> 0 and false_reject_qty not between 1e-9 and rejected_qty then 'false_reject_qty'
        -- "is true" spares the lots with a null the casts, which are slow.
        when (returned_qty <> 0) is true
            and (returned_qty < 1e-9 or returned_qty::numeric > received_qty::numeric - rejected_qty::numeric)
            then 'returned_qty'
        when ordered_on > inspected_on then 'ordered_on'
        end as fault
    from lots) checked
where fault is not null
order by line
limit @limit
