namespace Hsu.Planning.Tests;

public sealed class ReplayTests
{
    private static readonly ReplayRules HalfYear = new(new(2026, 1, 1), new(2026, 7, 1));

    /// <summary>Ten a day with no defects, in deliveries of 300 that take 14 days.</summary>
    private static readonly PairInputs Steady = Paper.Example with
    {
        AnnualDemand = 3650,
        DefectRate = 0,
        DefectRateSd = 0,
        FalseRejectRate = 0,
        FalseRejectRateSd = 0,
        FalseAcceptRate = 0,
        MinDeliveryQty = 300,
        MaxDeliveryQty = 300,
        MaxDeliveries = 1,
        LeadTimeDays = 14,
        UnitCost = 2,
    };

    [Fact]
    public void Steady_use_gives_the_figures_of_a_walk_by_hand()
    {
        var inputs = Steady with { CurrentDeliveryQty = 600, CurrentReorderPoint = 100, CurrentDeliveries = 2 };
        var rules = new ReplayRules(new(2026, 1, 1), new(2026, 3, 2));

        var outcomes = Replay.Run([Item("clip", Daily(rules.From, 60, 10), inputs)], rules, [default]).Outcomes;

        // Hsu starts with 140 + 150, orders on days 15 and 45, and receives on days 29 and 59 to an empty shelf.
        var (today, hsu) = (outcomes[0], outcomes[1]);
        double stock = (Sum(28) + Sum(29) + 29) * 10.0 / 60;
        Assert.Equal((1, 0, 2, 2), (hsu.FillRate, hsu.ItemsShort, hsu.Deliveries, hsu.Trucks));
        Assert.Equal(2 * stock, hsu.MeanStockValue!.Value, 1e-6);
        Assert.Equal((2 * (25 + 100) * 365.0 / 60) + (5 * stock), hsu.BuyerCost, 1e-6);

        // Today's starts with 100 + 300 and orders on day 30, so days 40 to 43 go short. Their 40 units wait.
        stock = (Sum(39) + Sum(55) - Sum(39)) * 10.0 / 60;
        Assert.True(today.Policy.IsCurrent);
        Assert.Equal((1 - (40.0 / 600), 1, 1), (today.FillRate, today.ItemsShort, today.Deliveries));
        Assert.Equal(2 * stock, today.MeanStockValue!.Value, 1e-6);
        Assert.Equal(((25 + 50) * 365.0 / 60) + (5 * stock), today.BuyerCost, 1e-6);

        static int Sum(int upTo) => upTo * (upTo + 1) / 2;
    }

    [Fact]
    public void Usage_and_lots_after_a_day_change_nothing_up_to_that_day()
    {
        var random = new Random(23);
        for (int round = 0; round < 25; round++)
        {
            var items = Enumerable.Range(0, 4).Select(item => Lumpy(random, $"item {item}")).ToList();
            var day = HalfYear.From.AddDays(1 + random.Next(HalfYear.Length - 1));
            var changed = items.ConvertAll(item => item with
            {
                Usage = [.. item.Usage.Select(row => row.UsedOn < day ? row : row with { Qty = random.Next(900) })],
                Pairs =
                [
                    .. item.Pairs.Select(pair => pair with
                    {
                        Lots =
                            [.. pair.Lots.Select(lot => lot.InspectedOn < day ? lot : lot with { RejectedQty = 60 })],
                    }),
                ],
            });
            var rules = HalfYear with
            {
                Lanes = new([new("vendor 0", null, "USD", new(Weekdays.MondayToFriday, 80, null, 500))]),
            };

            // The whole half-year is replayed, so a plan that looked ahead would have the changes to see.
            Assert.Equal(OrdersBefore(day, items, rules), OrdersBefore(day, changed, rules));
            Assert.Equal(Figures(items, rules with { Until = day }), Figures(changed, rules with { Until = day }));
            Assert.NotEqual(Figures(items, rules), Figures(changed, rules));
        }

        static List<DateOnly> OrdersBefore(DateOnly day, List<ReplayItem> items, ReplayRules rules) =>
        [
            .. Replay.Run(items, rules, [default]).Outcomes.SelectMany(outcome => outcome.Items)
                .SelectMany(item => item.Trucks).Select(truck => truck.Day).Where(arrival => arrival < day.AddDays(5)),
        ];
    }

    [Fact]
    public void A_higher_target_buys_service_with_stock_and_leaves_todays_practice_alone()
    {
        var random = new Random(5);
        ReplayItem[] items = [.. Enumerable.Range(0, 40).Select(item => Lumpy(random, $"item {item}"))];

        var targets = new[] { 0.8, 0.95, 0.995 }.Select(rate => ReplayPolicy.Varying(InputColumn.FillRate, rate));
        var varied = Replay.Run(items, HalfYear, [.. targets]);

        var hsu = varied.Outcomes.Skip(1).ToList();
        Assert.All(hsu.Zip(hsu.Skip(1)), step => Assert.True(
            step.First.FillRate < step.Second.FillRate && step.First.MeanStockValue < step.Second.MeanStockValue));
        Assert.Equal(Replay.Run(items, HalfYear, [default]).Outcomes[0].BuyerCost, varied.Outcomes[0].BuyerCost);
        Assert.All(varied.Outcomes, outcome =>
        {
            Assert.Equal(40, outcome.Items.Count);
            Assert.Equal(outcome.Items.Sum(item => item.MeanStockValue), outcome.MeanStockValue);
        });
    }

    [Fact]
    public void Trucks_are_shared_paid_for_and_keep_to_open_days()
    {
        var use = Daily(HalfYear.From, HalfYear.Length, 10);
        var free = Steady with { MinDeliveryQty = null, MaxDeliveryQty = null };
        ReplayItem[] items = [Item("clip", use, free), Item("washer", use, free with { LeadTimeDays = 7 })];
        var rules = HalfYear with { ClosedDays = new([new(null, null, new(2026, 3, 1), new(2026, 3, 31))]) };

        var (dear, cheap) = (WithTrucks(100), WithTrucks(0));

        var days = dear.Items.SelectMany(item => item.Trucks).Select(truck => truck.Day).ToHashSet();
        Assert.All(days, day => Assert.True(day is { DayOfWeek: DayOfWeek.Monday, Month: not 3 }));
        Assert.Equal(days.Count, dear.Trucks);
        Assert.Equal(100.0 * days.Count * 365 / HalfYear.Length, dear.BuyerCost - cheap.BuyerCost, 1e-6);

        PolicyOutcome WithTrucks(double cost) => Replay.Run(
            items,
            rules with { Lanes = new([new(null, null, "USD", new(Weekdays.MondayToFriday, cost, 4, null))]) },
            [default]).Outcomes.Single();
    }

    [Fact]
    public void Both_policies_cover_the_same_items_and_each_other_one_has_its_reason()
    {
        var use = Daily(HalfYear.From, 30, 10);
        var whole = Steady with { CurrentDeliveryQty = 600, CurrentReorderPoint = 100 };
        var mixed = Item("mixed", use, whole);
        ReplayItem[] items =
        [
            Item("whole", use, whole), Item("unused", [], whole), Item("broken", use, whole with { SetupCost = null }),
            Item("timeless", use, whole with { LeadTimeDays = null }),
            mixed with { Pairs = [mixed.Pairs[0], mixed.Pairs[0] with { Currency = "EUR" }] },
            Item("priceless", use, whole with { UnitCost = null }), Item("new", use, Steady),
            Item("neighbour", use, whole) with { IsAskedFor = false },
        ];

        var result = Replay.Run(items, HalfYear, [default]);

        Assert.Equal(["whole", "whole"], result.Outcomes.Select(outcome => outcome.Items.Single().Item.Product));
        Assert.Equal(
            ["unused", "broken", "timeless", "mixed", "priceless", "new"],
            Enum.GetValues<ReplayGap>().Select(gap => result.LeftOut.Single(item => item.Gap == gap).Item.Product));
    }

    [Fact]
    public void A_replay_can_be_stopped()
    {
        using var stop = new CancellationTokenSource();
        long done = 0;

        Assert.Throws<OperationCanceledException>(() => Replay.Run(
            [Item("clip", Daily(HalfYear.From, 30, 10), Steady)], HalfYear, [default], StopAtTen, stop.Token));

        Assert.Equal(10, done);

        void StopAtTen(long days)
        {
            if ((done = days) == 10)
            {
                stop.Cancel();
            }
        }
    }

    private static List<(double?, double?, long, int, double)> Figures(List<ReplayItem> items, ReplayRules rules) =>
    [
        .. Replay.Run(items, rules, [default]).Outcomes.Select(outcome =>
            (outcome.FillRate, outcome.MeanStockValue, outcome.Deliveries, outcome.Trucks, outcome.BuyerCost)),
    ];

    private static UsageRow[] Daily(DateOnly from, int days, double qty) =>
        [.. Enumerable.Range(0, days).Select(day => new UsageRow(from.AddDays(day), 1, qty))];

    private static ReplayItem Item(string product, UsageRow[] usage, PairInputs inputs) =>
        new(product, "buyer", [new ReplayPair(1, "vendor", "USD", new PairFacts { Inputs = inputs })], usage);

    /// <summary>Two years of use on a day in five, from one vendor or two, with a lot each month.</summary>
    private static ReplayItem Lumpy(Random random, string product)
    {
        var start = HalfYear.Until.AddYears(-2);
        var inputs = Steady with
        {
            MinDeliveryQty = null,
            MaxIntervalDays = 30,
            MaxDeliveryQty = null,
            FillRate = 0.95,
            CurrentDeliveryQty = 400,
            CurrentReorderPoint = 200,
        };
        var pairs = Enumerable.Range(0, 1 + random.Next(2)).Select(vendor =>
            new ReplayPair(vendor, $"vendor {vendor}", "USD", new PairFacts { Inputs = inputs })
            {
                Lots =
                [
                    .. Enumerable.Range(0, 24).Select(month => start.AddMonths(month)).Select(day =>
                        new ReplayLot(day, 300, random.Next(9), OrderedOn: day.AddDays(-random.Next(8, 20)))),
                ],
            });
        return new ReplayItem(product, "buyer", [.. pairs], [
            .. Daily(start, 730, 0).Where(row => row.UsedOn.Day == 28 || random.Next(5) == 0)
                .Select(row => row with { Qty = random.Next(-5, 120) }),
        ]);
    }
}
