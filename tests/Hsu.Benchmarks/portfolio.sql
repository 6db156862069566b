-- A seeded portfolio of :pairs plannable pairs: 20 buyers for each product, up to 2,000 vendors, packs on every other pair.
select setseed(0.1204);

insert into hsu.pairs (
    product, vendor, buyer, annual_demand, production_rate, screening_rate,
    setup_cost, order_cost, freight_cost, vendor_holding_cost, buyer_holding_cost,
    inspection_cost, defect_cost, false_reject_cost, buyer_post_sale_cost, vendor_post_sale_cost,
    defect_rate, defect_rate_sd, false_reject_rate, false_reject_rate_sd, false_accept_rate, pack_size, lead_time_days)
select 'Part ' || to_char(i / 20, 'FM0000000'), 'Vendor ' || i / 20 % 2000, 'Site ' || i % 20,
       demand, ceil(demand * (1.5 + random() * 4)), ceil(demand * (2 + random() * 6)),
       ceil(100 + random() * 900), ceil(20 + random() * 180), ceil(5 + random() * 95),
       ceil(100 + random() * 400) / 100, ceil(200 + random() * 800) / 100,
       ceil(random() * 100) / 100, ceil(random() * 50), ceil(random() * 100), ceil(random() * 200), ceil(random() * 300),
       g, g / 2, e1, e1 / 2, random() * 0.04,
       (array[1, null, 6, null, 12, null, 25, null, 100, null])[1 + i % 10], 1 + i % 45
from (select i, ceil(10 ^ (3 + random() * 2.5)) as demand, random() * 0.08 as g, random() * 0.04 as e1
      from generate_series(0, :pairs - 1) i) draws;
