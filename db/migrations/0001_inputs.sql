-- The tables that upstream systems write.

create table hsu.pairs (
    pair_id               bigint generated always as identity primary key,
    product               text not null,
    vendor                text not null,
    buyer                 text not null,
    active                boolean not null default true,
    currency              text not null default 'USD',
    -- The numbers are nullable and unchecked, so that a dirty feed loads. A run names the pairs it cannot plan.
    annual_demand         double precision,
    production_rate       double precision,
    screening_rate        double precision,
    setup_cost            double precision,
    order_cost            double precision,
    freight_cost          double precision,
    vendor_holding_cost   double precision,
    buyer_holding_cost    double precision,
    inspection_cost       double precision,
    defect_cost           double precision,
    false_reject_cost     double precision,
    buyer_post_sale_cost  double precision,
    vendor_post_sale_cost double precision,
    defect_rate           double precision,
    defect_rate_sd        double precision,
    false_reject_rate     double precision,
    false_reject_rate_sd  double precision,
    false_accept_rate     double precision,
    pack_size             double precision,
    min_delivery_qty      double precision,
    max_delivery_qty      double precision,
    max_batch_qty         double precision,
    max_deliveries        integer,
    lead_time_days        double precision,
    unique (product, vendor, buyer)
);

comment on table hsu.pairs is 'Input: one row per product, vendor and buyer. Retire a pair with active = false.';
comment on column hsu.pairs.pair_id is 'Generated identifier of the pair.';
comment on column hsu.pairs.product is 'Product name or code. Unique together with vendor and buyer.';
comment on column hsu.pairs.vendor is 'Who makes the product.';
comment on column hsu.pairs.buyer is 'Who receives and screens the product.';
comment on column hsu.pairs.active is 'False retires the pair: the next run withdraws its plan and keeps its history.';
comment on column hsu.pairs.currency is 'Currency of every cost of this pair.';
comment on column hsu.pairs.annual_demand is 'D: demand at the buyer, in units a year.';
comment on column hsu.pairs.production_rate is 'P: output of the vendor while producing, defects included, in units a year.';
comment on column hsu.pairs.screening_rate is 'x: pace of inspection at the buyer, in units a year.';
comment on column hsu.pairs.setup_cost is 'Sv: cost to the vendor of a production setup, in currency per batch.';
comment on column hsu.pairs.order_cost is 'SB: cost to the buyer of ordering one batch, in currency per order.';
comment on column hsu.pairs.freight_cost is 'F: cost to the buyer of transport, in currency per delivery.';
comment on column hsu.pairs.vendor_holding_cost is 'hv: cost of stock at the vendor, in currency per unit a year.';
comment on column hsu.pairs.buyer_holding_cost is 'hB: cost of stock at the buyer, in currency per unit a year.';
comment on column hsu.pairs.inspection_cost is 'ci: cost of screening, in currency per unit.';
comment on column hsu.pairs.defect_cost is 'cw: cost to the vendor of making a defective unit, in currency per unit.';
comment on column hsu.pairs.false_reject_cost is 'cr: loss to the vendor on a good unit that is rejected, in currency per unit.';
comment on column hsu.pairs.buyer_post_sale_cost is 'caB: cost to the buyer of a defect that reaches a customer, in currency per unit.';
comment on column hsu.pairs.vendor_post_sale_cost is 'cav: cost to the vendor of a defect that reaches a customer, in currency per unit.';
comment on column hsu.pairs.defect_rate is 'Mean fraction of units that are defective. Enough inspection records overrule it.';
comment on column hsu.pairs.defect_rate_sd is 'Lot-to-lot standard deviation of defect_rate, as a fraction. Null counts as 0.';
comment on column hsu.pairs.false_reject_rate is 'e1: mean fraction of good units that screening rejects. Null counts as 0.';
comment on column hsu.pairs.false_reject_rate_sd is 'Lot-to-lot standard deviation of false_reject_rate, as a fraction. Null counts as 0.';
comment on column hsu.pairs.false_accept_rate is 'e2: mean fraction of defective units that screening accepts. Null counts as 0.';
comment on column hsu.pairs.pack_size is 'A delivery is a whole number of packs of this many units. Null or 0: no limit.';
comment on column hsu.pairs.min_delivery_qty is 'Smallest delivery allowed, in units. Null or 0: no limit.';
comment on column hsu.pairs.max_delivery_qty is 'Largest delivery allowed, in units. Null or 0: no limit.';
comment on column hsu.pairs.max_batch_qty is 'Largest production batch allowed, in units. Null or 0: no limit.';
comment on column hsu.pairs.max_deliveries is 'Most deliveries allowed in one batch. Null or 0: no limit.';
comment on column hsu.pairs.lead_time_days is 'Days from calling for a delivery to receiving it. Null: no reorder point.';

-- The bounds 1e-9 and 1e15 refuse NaN and infinity. They also keep the squares that a run adds up within range,
-- since PostgreSQL would fail the whole run on one overflow or underflow.
create table hsu.inspections (
    pair_id          bigint not null references hsu.pairs on delete restrict,
    lot_ref          text not null,
    inspected_on     date not null,
    received_qty     double precision not null,
    rejected_qty     double precision not null,
    false_reject_qty double precision,
    returned_qty     double precision,
    primary key (pair_id, lot_ref),
    constraint inspected_on_is_finite check (isfinite(inspected_on)),
    constraint received_qty_is_positive_and_finite check (received_qty between 1e-9 and 1e15),
    constraint rejected_qty_is_from_0_to_received check (
        rejected_qty = 0 or rejected_qty between 1e-9 and received_qty),
    constraint false_reject_qty_is_from_0_to_rejected check (
        false_reject_qty = 0 or false_reject_qty between 1e-9 and rejected_qty),
    -- In numeric, so that 0.2 may come back from 0.3 received and 0.1 rejected.
    constraint returned_qty_is_from_0_to_accepted check (
        returned_qty is null or returned_qty = 0
        or (returned_qty >= 1e-9 and returned_qty::numeric <= received_qty::numeric - rejected_qty::numeric))
);

comment on table hsu.inspections is 'Input: one row per screened delivery. Runs estimate quality from the recent ones.';
comment on column hsu.inspections.pair_id is 'The pair that was delivered.';
comment on column hsu.inspections.lot_ref is 'Reference of the delivery, unique within its pair.';
comment on column hsu.inspections.inspected_on is 'Date of the screening.';
comment on column hsu.inspections.received_qty is 'Units received and screened. Above 0.';
comment on column hsu.inspections.rejected_qty is 'Units rejected at screening, rightly or wrongly.';
comment on column hsu.inspections.false_reject_qty is 'Rejected units found good on re-test. Null: unknown.';
comment on column hsu.inspections.returned_qty is 'Accepted units that came back defective. Null: unknown.';
