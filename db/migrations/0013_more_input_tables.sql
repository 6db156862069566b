-- Usage, the company's own forecasts, open orders, lanes and closed days, and what the older input tables gain.

alter table hsu.pairs
    add demand_share          double precision,
    add max_safety_days       double precision,
    add current_reorder_point double precision;

comment on column hsu.pairs.demand_share is 'Weight of this vendor among those of the item, such as 70 beside 30. Null on all of them: equal parts.';
comment on column hsu.pairs.max_safety_days is 'Most safety stock, in days of use. Null or 0: no limit. min_safety_stock wins over it.';
comment on column hsu.pairs.current_reorder_point is 'Reorder point in the practice of today, in units. Only a replay uses it. Null: unknown.';

alter table hsu.defaults
    drop constraint input_is_a_numeric_column_of_pairs,
    add constraint input_is_a_numeric_column_of_pairs check (input in (
        'annual_demand', 'production_rate', 'screening_rate', 'setup_cost', 'order_cost', 'freight_cost',
        'vendor_holding_cost', 'buyer_holding_cost', 'inspection_cost', 'defect_cost', 'false_reject_cost',
        'buyer_post_sale_cost', 'vendor_post_sale_cost', 'defect_rate', 'defect_rate_sd', 'false_reject_rate',
        'false_reject_rate_sd', 'false_accept_rate', 'pack_size', 'min_delivery_qty', 'max_delivery_qty',
        'max_batch_qty', 'max_deliveries', 'lead_time_days', 'unit_cost', 'min_interval_days', 'max_interval_days',
        'max_batch_days', 'service_level', 'fill_rate', 'min_safety_stock', 'daily_demand_sd', 'lead_time_sd_days',
        'backorder_cost', 'change_threshold', 'current_delivery_qty', 'current_deliveries', 'demand_share',
        'max_safety_days', 'current_reorder_point'));

alter table hsu.inspections
    add ordered_on date,
    add constraint ordered_on_is_from_1900_to_inspected_on check (ordered_on between '1900-01-01' and inspected_on);

comment on column hsu.inspections.ordered_on is 'Date on which the delivery was called for. Enough such lots overrule the stated lead time. Null: unknown.';

alter table hsu.stock
    add uncalled_qty double precision,
    add constraint uncalled_qty_is_finite_and_not_negative check (uncalled_qty >= 0 and uncalled_qty < 'infinity');

comment on column hsu.stock.uncalled_qty is 'Units left to call for from the batch that the vendor has begun. Null: none.';

-- The bounds on the quantities below refuse NaN and infinity. They also keep a run's sums and quotients within range,
-- since PostgreSQL would fail the whole run on one overflow or underflow.
create table hsu.usage (
    product text not null,
    buyer   text not null,
    used_on date not null,
    days    integer not null default 1,
    qty     double precision not null,
    -- A history grows by date, so the rows of an item lie far apart. A run sums them from this index alone.
    primary key (product, buyer, used_on) include (days, qty),
    constraint used_on_is_from_1900_to_2999 check (used_on between '1900-01-01' and '2999-12-31'),
    constraint days_is_from_1_to_366 check (days between 1 and 366),
    constraint qty_is_finite check (qty = 0 or abs(qty) between 1e-100 and 1e15)
);

comment on table hsu.usage is 'Input: what each buyer used of each product, by day or by longer period. Runs forecast demand from it. An item needs no pair.';
comment on column hsu.usage.product is 'The product that was used, named as in hsu.pairs.';
comment on column hsu.usage.buyer is 'Who used it, named as in hsu.pairs.';
comment on column hsu.usage.used_on is 'The day of use, or the first day of the period.';
comment on column hsu.usage.days is 'Length of the period that starts on used_on, from 1 to 366. The quantity is spread evenly over it.';
comment on column hsu.usage.qty is 'Units used in the period. Negative: more came back than went out.';

create table hsu.own_forecasts (
    product text not null,
    buyer   text not null,
    month   date not null,
    qty     double precision not null,
    primary key (product, buyer, month),
    constraint month_is_from_1900_to_2999 check (month between '1900-01-01' and '2999-12-31'),
    constraint month_is_a_first_day check (extract(day from month) = 1),
    constraint qty_is_finite_and_not_negative check (qty = 0 or qty between 1e-100 and 1e15)
);

comment on table hsu.own_forecasts is 'Input: the company''s own figure for an item and month, which replaces the forecast of Hsu. An item needs no pair.';
comment on column hsu.own_forecasts.product is 'The product, named as in hsu.pairs.';
comment on column hsu.own_forecasts.buyer is 'Who will use it, named as in hsu.pairs.';
comment on column hsu.own_forecasts.month is 'The first day of the month.';
comment on column hsu.own_forecasts.qty is 'Units that will be used in the month, from all vendors together.';

create table hsu.open_orders (
    pair_id   bigint not null,
    order_ref text not null,
    due_on    date not null,
    open_qty  double precision not null,
    primary key (pair_id, order_ref, due_on),
    constraint due_on_is_from_1900_to_2999 check (due_on between '1900-01-01' and '2999-12-31'),
    constraint open_qty_is_positive_and_finite check (open_qty between 1e-9 and 1e15)
);

comment on table hsu.open_orders is 'Input: the purchase lines that have not yet arrived. The lines of a pair replace its on_order in hsu.stock.';
comment on column hsu.open_orders.pair_id is 'The pair that was ordered.';
comment on column hsu.open_orders.order_ref is 'Number of the purchase order. One order may have several dates.';
comment on column hsu.open_orders.due_on is 'Date on which the delivery is expected.';
comment on column hsu.open_orders.open_qty is 'Units ordered and not yet screened. Above 0.';

-- As for hsu.stock, triggers stand for a foreign key, which would refuse a TRUNCATE of hsu.pairs that does not name
-- this table.
create trigger require_pair after insert or update of pair_id on hsu.open_orders
for each row execute function hsu_internal.require_pair();

create or replace function hsu_internal.drop_stock_and_pins() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
begin
    if tg_op = 'DELETE' then
        delete from hsu.stock where pair_id = old.pair_id;
        delete from hsu.pins where pair_id = old.pair_id;
        delete from hsu.open_orders where pair_id = old.pair_id;
    else
        delete from hsu.stock;
        delete from hsu.pins;
        delete from hsu.open_orders;
    end if;
    return null;
end $$;

create table hsu.lanes (
    vendor          text,
    buyer           text,
    currency        text,
    weekdays        text not null default 'Mon,Tue,Wed,Thu,Fri',
    truck_cost      double precision,
    every_weeks     integer,
    min_truck_value double precision,
    unique nulls not distinct (vendor, buyer, currency),
    constraint weekdays_is_a_list_such_as_mon_thu check (
        weekdays ~ '^(Mon|Tue|Wed|Thu|Fri|Sat|Sun)(,(Mon|Tue|Wed|Thu|Fri|Sat|Sun))*$'),
    constraint weekdays_names_no_day_twice check (weekdays !~ '([A-Z][a-z][a-z]).*\1'),
    constraint truck_cost_is_finite_and_not_negative check (truck_cost between 0 and 1e15),
    constraint every_weeks_is_from_1_to_52 check (every_weeks between 1 and 52),
    constraint min_truck_value_is_finite_and_not_negative check (min_truck_value between 0 and 1e15),
    constraint money_needs_currency check (currency is not null or (truck_cost is null and min_truck_value is null))
);

-- A key with nulls cannot identify a row to logical replication.
alter table hsu.lanes replica identity full;

comment on table hsu.lanes is 'Input: the trucks that the products of a vendor share. Vendor and buyer wins, then vendor, then buyer, then neither; within each, a named currency.';
comment on column hsu.lanes.vendor is 'The vendor who sends the trucks. Null: every vendor.';
comment on column hsu.lanes.buyer is 'The buyer who receives them. Null: every buyer.';
comment on column hsu.lanes.currency is 'The currency of the pairs that ride them, and of the amounts here. Null: every currency.';
comment on column hsu.lanes.weekdays is 'The days on which a truck can arrive, such as Mon,Thu.';
comment on column hsu.lanes.truck_cost is 'Cost to the buyer of one truck. The freight_cost of a pair is then that of one more line on it. Null: none.';
comment on column hsu.lanes.every_weeks is 'Agreed weeks from one truck to the next, from 1 to 52. Null: Hsu chooses.';
comment on column hsu.lanes.min_truck_value is 'Least value of the goods on a truck, in currency. Null: no minimum.';

create table hsu.closed_days (
    vendor      text,
    buyer       text,
    closed_from date not null,
    closed_to   date not null,
    unique nulls not distinct (vendor, buyer, closed_from),
    constraint closed_from_is_from_1900_to_2999 check (closed_from between '1900-01-01' and '2999-12-31'),
    constraint closed_to_is_from_closed_from_to_2999 check (closed_to between closed_from and '2999-12-31')
);

alter table hsu.closed_days replica identity full;

comment on table hsu.closed_days is 'Input: holidays and shutdowns, on which nothing arrives. Every row that matches a pair counts.';
comment on column hsu.closed_days.vendor is 'The vendor who does not deliver. Null: every vendor.';
comment on column hsu.closed_days.buyer is 'The buyer who does not receive. Null: every buyer.';
comment on column hsu.closed_days.closed_from is 'The first closed day.';
comment on column hsu.closed_days.closed_to is 'The last closed day.';
