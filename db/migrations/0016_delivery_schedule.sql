-- The delivery schedule and its alerts. Every run writes both afresh, for all that is counted or on order.

-- One row per pair of an item that has a count or an open order. A pair's deliveries are arrays, the open ones first,
-- since a row for each would make a night write and delete fifteen times as many.
create table hsu_internal.schedules (
    pair_id         bigint primary key,
    -- What the item's counts and open orders were when the run read them: see supply_digests.
    digest          bigint not null,
    -- These are null where the item has no count. on_hand is the whole item's, and stock is what was left of it at
    -- the start of as_of.
    on_hand         double precision,
    stock           double precision,
    counted_on      date,
    runs_out_on     date,
    as_of           date not null,
    lead_days       integer,
    open_lines      integer not null,
    open_qty        double precision,
    unit_cost       double precision,
    -- What is to be ordered on the first day that anything is.
    next_deliveries bigint,
    next_qty        double precision,
    next_arrives_on date,
    -- The pair has no open order, forecast, pooled stock, lane, closed day or begun batch.
    is_plain        boolean not null,
    is_pooled       boolean not null,
    is_in_lane      boolean not null,
    -- The item has a count, but this pair has no row in hsu.stock.
    shares_count    boolean not null,
    arrivals        date[],
    quantities      double precision[],
    -- For the open lines.
    order_refs      text[],
    -- For the proposed ones. counts is null where each is one delivery, and truck_notes where none has a note: 1 was
    -- brought forward to fill a truck, and 2 rides a truck that is below its minimum.
    batch_numbers   integer[],
    batch_starts    date[],
    counts          bigint[],
    truck_notes     smallint[]
) with (toast_tuple_target = 8160);

-- With these, hsu.order_proposals reads nothing of the schedule where all pairs are plain.
create index schedules_not_plain on hsu_internal.schedules (pair_id) where not is_plain;
create index schedules_sharing_a_count on hsu_internal.schedules (pair_id) where shares_count;

create table hsu_internal.alerts (
    pair_id   bigint not null,
    line_no   integer not null,
    on_date   date,
    qty       double precision,
    value     double precision,
    code      text not null,
    order_ref text,
    message   text not null,
    primary key (pair_id, line_no)
);

-- A hash of each count and open order. A schedule is current while those of its item still combine to the digest that
-- the run stored. Unlike a log or a time, that cannot miss a write, whenever and however it was made.
create view hsu_internal.supply_digests as
select pair_id, hash_record_extended(row(pair_id, counted_on, on_hand, on_order, uncalled_qty), 0) as digest
from hsu.stock
union all
select pair_id, hash_record_extended(row(pair_id, order_ref, due_on, open_qty), 1) from hsu.open_orders;

-- The digest of a pair's item as it is now. Written into the views, this would so raise their estimated cost that
-- PostgreSQL spent seconds compiling them. Their readers must be able to call it, and learn no more than a hash.
create function hsu_internal.item_digest(_pair_id bigint, _is_pooled boolean) returns bigint
language plpgsql stable strict parallel safe security definer set search_path = pg_catalog, pg_temp cost 20 as $$
begin
    if not _is_pooled then
        return (select coalesce(bit_xor(digest), 0) from hsu_internal.supply_digests where pair_id = _pair_id);
    end if;
    return (select coalesce(bit_xor(digest), 0) from hsu_internal.supply_digests
            where pair_id = any(array(
                select other.pair_id from hsu.pairs own join hsu.pairs other using (product, buyer)
                where own.pair_id = _pair_id)));
end $$;

grant execute on function hsu_internal.item_digest to public;

-- hsu.delivery_schedule without the names.
create view hsu_internal.deliveries as
select d.pair_id, case when l.line_no <= d.open_lines then 'open' else 'proposed' end as status,
       d.order_refs[l.line_no] as order_ref,
       case when l.line_no > d.open_lines then l.arrives_on - d.lead_days end as order_on, l.arrives_on, l.qty,
       hsu_internal.bounded(l.qty) * hsu_internal.bounded(d.unit_cost) as value,
       d.batch_numbers[l.line_no - d.open_lines] as batch_no, d.batch_starts[l.line_no - d.open_lines] as start_batch_on,
       not c.is_current or (e.pair_id is not null and l.line_no > d.open_lines) as is_stale,
       not c.is_current as awaits_run,
       l.line_no::integer as line_no, coalesce(d.counts[l.line_no - d.open_lines], 1) as deliveries,
       case d.truck_notes[l.line_no - d.open_lines] when 1 then 'brought_forward' when 2 then 'below_minimum' end
           as truck_note,
       least(d.arrivals[1], d.next_arrives_on) as first_arrival
from hsu_internal.schedules d
left join hsu_internal.exceptions e on e.pair_id = d.pair_id
-- The offset has it found once for a pair, and not for each delivery.
cross join lateral (select d.digest = hsu_internal.item_digest(d.pair_id, d.is_pooled) as is_current offset 0) c
cross join lateral unnest(d.arrivals, d.quantities) with ordinality l (arrives_on, qty, line_no);

create view hsu.delivery_schedule as
select d.pair_id, n.product, n.vendor, n.buyer, n.currency, d.status, d.order_ref, d.order_on, d.arrives_on, d.qty,
       d.value, d.batch_no, d.start_batch_on, d.is_stale, d.line_no, d.deliveries, d.truck_note, d.awaits_run
from hsu_internal.deliveries d
join hsu_internal.pair_names n on n.pair_id = d.pair_id;

create view hsu.trucks as
select vendor, buyer, currency, min(order_on) as order_on, arrives_on, count(*) as lines, sum(value) as value,
       case when bool_or(truck_note = 'below_minimum') then 'below_minimum'
            when bool_or(truck_note = 'brought_forward') then 'filled_up' end as truck_note,
       bool_or(awaits_run) as is_stale
from hsu.delivery_schedule
group by vendor, buyer, currency, arrives_on;

create view hsu.supply_alerts as
select a.pair_id, n.product, n.vendor, n.buyer, n.currency, a.code, a.on_date, a.qty, a.value, a.order_ref, a.message,
       a.line_no
from hsu_internal.alerts a
join hsu_internal.pair_names n on n.pair_id = a.pair_id;

-- A pair's next order, without its names. A plain pair's follows its count by the arithmetic of OrderProposal in
-- Hsu.Planning, and a test holds the two equal. Any other pair's is the first of its schedule, while that is current.
-- The 1e-9 keeps a whole number of days or deliveries from being rounded to just below itself. 36,524 days are a
-- hundred years.
create view hsu_internal.next_orders as
select s.pair_id, v.currency,
       case when f.is_current then t.counted_on else s.counted_on end as counted_on,
       case when f.is_current then t.on_hand else s.on_hand end as on_hand,
       case when f.is_current then t.open_qty else s.on_order end as on_order, v.reorder_point,
       case when f.is_plain then s.counted_on + nullif(least(d.days, 36525), 36525)::integer
            when f.is_current then t.next_arrives_on - t.lead_days end as order_on,
       case when f.is_plain and m.due <= 1e15 then m.due::bigint when f.is_current then t.next_deliveries end
           as deliveries_due,
       case when f.is_plain and m.due <= 1e15 and v.delivery_qty < 1e290 then m.due * v.delivery_qty
            when f.is_current then t.next_qty end as order_qty,
       case when f.is_plain and d.days + d.lead <= 36524 then s.counted_on + (d.days + d.lead)::integer
            when f.is_current then t.next_arrives_on end as arrives_on,
       case when f.is_plain and d.lasts <= 36524 then s.counted_on + d.lasts::integer
            when f.is_current then t.runs_out_on end as runs_out_on,
       e.pair_id is not null or not (f.is_plain or f.is_current is true) as is_stale,
       f.is_plain,
       -- order_on is never before this day, which takes no arithmetic and no digest.
       coalesce(t.next_arrives_on - t.lead_days, s.counted_on) as not_before
from (select pair_id, counted_on, on_hand, on_order, uncalled_qty, true as is_own, true as is_listed from hsu.stock
      union all
      select pair_id, counted_on, on_hand, open_qty, null::float8, false, shares_count from hsu_internal.schedules) s
join hsu_internal.plans v on v.pair_id = s.pair_id
left join hsu_internal.exceptions e on e.pair_id = s.pair_id
-- The run says which pairs are not plain. w adds those that an open order or a first count has made so since.
left join hsu_internal.schedules t on t.pair_id = s.pair_id and not t.is_plain
left join (select pair_id from hsu.open_orders
           union
           select pair_id from hsu.stock join hsu.pairs p using (pair_id)
           where exists (select from hsu.closed_days)
             and not exists (select from hsu_internal.schedules r where r.pair_id = p.pair_id)
             and exists (select from hsu.closed_days c
                         where (c.vendor = p.vendor) is not false and (c.buyer = p.buyer) is not false)) w
    on w.pair_id = s.pair_id
cross join lateral (
    select num_nonnulls(t.pair_id, w.pair_id, v.item_share, v.truck_every_days, nullif(s.uncalled_qty, 0)) = 0 as is_plain,
           t.digest = hsu_internal.item_digest(t.pair_id, t.is_pooled) as is_current
    offset 0) f
cross join lateral (
    select greatest(1e-16, 1 - ((1 - v.defect_rate) * hsu_internal.bounded(v.false_reject_rate)
                                + hsu_internal.bounded(v.defect_rate) * (1 - v.false_accept_rate))) as accepted,
           least(greatest(v.delivery_qty, 1e-70), 1e70) as delivered,
           least(greatest(v.delivery_interval_days, 1e-70), 1e70) as cycle) k
cross join lateral (
    select k.accepted * k.delivered / k.cycle as daily,
           hsu_internal.bounded(s.on_hand) + k.accepted * hsu_internal.bounded(s.on_order)
               - hsu_internal.bounded(v.reorder_point) as spare) u
cross join lateral (
    select case when v.reorder_point is not null then greatest(0, floor(u.spare / u.daily + 1e-9)) end as days,
           -- A plan of format 1 has no lead time stored, and its reorder point is the use over that time.
           ceil(coalesce(v.lead_time_days, hsu_internal.bounded(v.reorder_point) / u.daily - 1e-9)) as lead,
           greatest(0, floor(hsu_internal.bounded(s.on_hand) / u.daily + 1e-9)) as lasts) d
cross join lateral (
    select case when v.reorder_point is not null then 1 + greatest(0, floor(1e-9
               + least(u.daily * (d.days + 1) - u.spare, u.daily - least(u.spare, 0)) / (k.accepted * k.delivered)))
           end as due) m
where s.is_listed and (s.is_own or not exists (select from hsu.stock own where own.pair_id = s.pair_id));

create or replace view hsu.order_proposals as
select o.pair_id, n.product, n.vendor, n.buyer, o.currency, o.counted_on, o.on_hand, o.on_order, o.reorder_point,
       o.order_on, o.deliveries_due, o.order_qty, o.arrives_on, o.runs_out_on, o.is_stale
from hsu_internal.next_orders o
left join hsu.pairs n on n.pair_id = o.pair_id;

comment on view hsu.order_proposals is 'One row per pair with a plan and a stock count: the next order. With open orders, usage, shares, a lane, closed days or a begun batch it comes from hsu.delivery_schedule; otherwise it follows the count with no run.';
comment on column hsu.order_proposals.on_hand is 'Accepted units in stock at the count, of the whole item if that is pooled. Negative: a backlog.';
comment on column hsu.order_proposals.on_order is 'Units called for and not yet screened: the open orders that the run saw, or else the figure of the count.';
comment on column hsu.order_proposals.order_on is 'The day to order. Null without a reorder point, more than 100 years ahead, while another vendor has the orders within the horizon, or while the schedule awaits a run.';
comment on column hsu.order_proposals.is_stale is 'True where the pair cannot be planned now, and this rests on its last good plan; or where its count or open orders changed after the run that scheduled it, and then the order is null.';

comment on view hsu.delivery_schedule is 'One row per open or proposed delivery, as of the last run.';
comment on view hsu.supply_alerts is 'One row per pair and trouble that no order shows, as of the last run.';
comment on view hsu.trucks is 'One row per vendor, buyer, currency and day with a delivery in hsu.delivery_schedule.';

do $$
declare
    _column record;
begin
    for _column in
        select relation, attname, col_description('hsu.current_plans'::regclass, attnum) as meaning
        from unnest(array['delivery_schedule', 'supply_alerts']) relation, pg_attribute
        where attrelid = 'hsu.current_plans'::regclass and attname in ('pair_id', 'product', 'vendor', 'buyer', 'currency')
        union all values
            ('delivery_schedule', 'status', 'Whether it has been ordered: open or proposed.'),
            ('delivery_schedule', 'order_ref', 'Number of the open order. Null for a proposal, and for the undated on_order of a count.'),
            ('delivery_schedule', 'order_on', 'The last day on which to order it. Null where it is open.'),
            ('delivery_schedule', 'arrives_on', 'The day that it arrives. An overdue or undated order is expected on the day of the run.'),
            ('delivery_schedule', 'qty', 'Units, before screening.'),
            ('delivery_schedule', 'value', 'qty times unit_cost, in currency. Null without a unit_cost.'),
            ('delivery_schedule', 'batch_no', 'The batch of the vendor that it comes from: 0 for uncalled_qty, then from 1 up. Null where it is open.'),
            ('delivery_schedule', 'start_batch_on', 'The day on which the vendor should start that batch. Null where it is open, or of batch 0.'),
            ('delivery_schedule', 'is_stale', 'True where awaits_run is, or where the pair cannot be planned now and the proposal rests on its last good plan.'),
            ('delivery_schedule', 'awaits_run', 'True where the count or the open orders of the item changed after the run. The line may have been ordered already.'),
            ('delivery_schedule', 'line_no', 'Place among the deliveries of the pair, from 1. With pair_id it identifies the row until the next run.'),
            ('delivery_schedule', 'deliveries', 'Count of equal deliveries in qty. It is 1 unless they are too many to list singly.'),
            ('delivery_schedule', 'truck_note', 'brought_forward, to fill a truck; below_minimum, where its truck could not be filled; or null.'),
            ('supply_alerts', 'code', 'runs_short, overdue, no_count, old_count or no_lead_time.'),
            ('supply_alerts', 'on_date', 'The first day short, the day that an overdue order was due, or the day of an old count.'),
            ('supply_alerts', 'qty', 'The most that is missing, or what is overdue, in units. Null for the other codes.'),
            ('supply_alerts', 'value', 'qty times unit_cost, in currency. Null without either.'),
            ('supply_alerts', 'order_ref', 'The open order to hurry, if there is one.'),
            ('supply_alerts', 'message', 'The trouble and the remedy.'),
            ('supply_alerts', 'line_no', 'Place among the alerts of the pair, from 1. With pair_id it identifies the row until the next run.'),
            ('trucks', 'vendor', 'Who sends the truck.'),
            ('trucks', 'buyer', 'Who receives it.'),
            ('trucks', 'currency', 'Currency of its pairs and of value.'),
            ('trucks', 'order_on', 'The earliest order_on of its proposed lines. Null where all are open.'),
            ('trucks', 'arrives_on', 'The day that it arrives.'),
            ('trucks', 'lines', 'Count of its deliveries, open and proposed.'),
            ('trucks', 'value', 'Value of those lines that have a unit_cost, in currency. Null where none has.'),
            ('trucks', 'truck_note', 'filled_up, to min_truck_value; below_minimum, where that was not possible; or null.'),
            ('trucks', 'is_stale', 'True where any of its lines awaits a run.')
    loop
        execute format('comment on column hsu.%I.%I is %L', _column.relation, _column.attname, _column.meaning);
    end loop;
end $$;
