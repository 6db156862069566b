using static Hsu.Worker.Demo.UsePattern;

namespace Hsu.Worker.Demo;

/// <summary>
/// An invented maker of trailer axles, with a plant in Ohio and one in Bremen. Every vendor's and buyer's name starts
/// with "demo-", so that nothing here bears on a user's own pairs.
/// </summary>
internal static class Company
{
    public const string Ohio = "demo-ohio", Bremen = "demo-bremen";

    public static readonly Supplier Foundry = new("demo-foundry", Ohio, LeadDays: 12, SetupCost: 900, FreightCost: 18)
    {
        Trucks = ("Tue,Thu", Cost: 110, EveryWeeks: null, MinValue: 12_000),
        DefectRate = 0.018,
    };

    private static readonly Supplier Forge = new("demo-forge", Ohio, LeadDays: 20, SetupCost: 700, FreightCost: 120);

    private static readonly Supplier Rubber = new("demo-rubber", Ohio, LeadDays: 7, SetupCost: 220, FreightCost: 8)
    {
        Trucks = ("Wed", Cost: 55, EveryWeeks: null, MinValue: null),
        DefectRate = 0.025,
    };

    private static readonly Supplier Bolts = new("demo-fasteners", Ohio, LeadDays: 10, SetupCost: 90, FreightCost: 5)
    {
        Trucks = ("Mon", Cost: 45, EveryWeeks: 2, MinValue: null),
        DefectRate = 0.004,
    };

    private static readonly Supplier Electronics =
        new("demo-elektronik", Bremen, LeadDays: 21, SetupCost: 800, FreightCost: 12)
        {
            Trucks = ("Mon,Tue,Wed,Thu,Fri", Cost: 60, EveryWeeks: null, MinValue: null),
        };

    private static readonly Supplier Chemicals =
        new("demo-chemie", Bremen, LeadDays: 8, SetupCost: 350, FreightCost: 85) { DefectRate = 0.005 };

    /// <summary>A part's place in this list seeds its history, so a new one goes last.</summary>
    public static IReadOnlyList<Part> Parts { get; } =
    [
        new("brake-disc", Foundry, Steady, UnitsAYear: 36_000, Price: 22, Pack: 48) { SecondSource = Forge },
        new("wheel-hub", Foundry, Steady, 18_000, 29.5, 24) { SecondSource = Forge },
        new("brake-drum", Foundry, Dying, 5_200, 31, 20),
        new("caliper-bracket", Foundry, Growing, 14_000, 8.4, 60) { Trouble = Trouble.PostponedOrder },
        new("spring-seat", Foundry, Seasonal, 11_000, 6.2, 50),
        new("tow-eye", Foundry, Lumpy, 2_400, 14.8, 10),
        new("bearing-cap", Foundry, Steady, 19_000, 2.9, 100) { Trouble = Trouble.RisingDefects },
        new("kingpin", Forge, Lumpy, 1_500, 38, 5),
        new("axle-stub", Forge, Steady, 9_000, 41, 12) { Trouble = Trouble.OverdueOrder },
        new("drawbar-spare", Forge, Sporadic, 30, 240, 1),
        new("gasket", Rubber, Steady, 240_000, 0.62, 500),
        new("hose-clamp", Rubber, Unused, 90_000, 0.9, 250) { Trouble = Trouble.SlowVendor },
        new("hub-seal", Rubber, Steady, 38_000, 1.45, 200),
        new("bump-stop", Rubber, Seasonal, 12_500, 3.1, 50),
        new("brake-hose", Rubber, Growing, 16_000, 4.7, 50),
        new("dust-boot", Rubber, Young, 9_000, 0.85, 100),
        new("mud-flap", Rubber, Seasonal, 6_000, 5.6, 25) { HasCampaign = true },
        new("wheel-stud", Bolts, Steady, 180_000, 0.41, 1_000),
        new("lug-nut", Bolts, Steady, 185_000, 0.23, 1_000),
        new("u-bolt", Bolts, Seasonal, 44_000, 1.9, 100),
        new("cotter-pin", Bolts, Lumpy, 30_000, 0.06, 500),
        new("grease-nipple", Bolts, Lumpy, 21_000, 0.18, 250),
        new("shackle-bolt", Bolts, Dying, 8_000, 1.3, 100),
        new("control-board", Electronics, Growing, 12_000, 72, 20),
        new("sensor", Electronics, Steady, 45_000, 14.5, 100),
        new("wiring-loom", Electronics, Steady, 11_500, 19, 25),
        new("led-lamp", Electronics, Seasonal, 26_000, 6.8, 100),
        new("telematics-unit", Electronics, Young, 2_400, 96, 10),
        new("relay-spare", Electronics, Sporadic, 140, 11, 5),
        new("load-cell", Electronics, Unused, 1_800, 54, 10),
        new("epoxy-kg", Chemicals, Steady, 8_000, 13, 22.5),
        new("primer-litre", Chemicals, Seasonal, 5_500, 9.4, 25),
        new("grease-kg", Chemicals, Lumpy, 2_600, 7.2, 18),
    ];
}
