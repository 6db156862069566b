namespace Hsu.Worker.Pages;

/// <summary>An entry at the top of every page, which leads to the first of its tabs.</summary>
/// <param name="Details">The addresses of other pages that belong to it, such as that of one pair.</param>
internal sealed record Navigation(string Name, (string Name, string Path)[] Tabs, params string[] Details)
{
    /// <summary>In the order of a planner's morning: trouble, what to order, what has moved, and the rest.</summary>
    public static IReadOnlyList<Navigation> Entries { get; } =
    [
        new("Overview", [("Overview", "/")]),
        new("Alerts", [("Supply", "/alerts"), ("Exceptions", "/exceptions"), ("Warnings", "/warnings")]),
        new("Orders", [("Orders and trucks", "/orders"), ("Deliveries", "/deliveries")], "/truck"),
        new("Changes", [("Changed orders", "/changes"), ("Runs", "/runs")]),
        new(
            "Plans",
            [("All plans", "/plans"), ("Forecasts", "/forecasts"), ("Stock values", "/stock-values")],
            "/pairs"),
        new("Vendors", [("Savings", "/vendors"), ("Lanes", "/lanes")], "/vendor", "/proposal", "/lane"),
        new("Replay", [("Replay", "/replay")]),
        new("Data", [("Files", "/data"), ("Defaults", "/defaults"), ("Rename", "/rename")]),
    ];

    public string Path => Tabs[0].Path;

    public bool Holds(PathString page) => Tabs.Select(tab => tab.Path).Concat(Details)
        .Any(path => page == path || (path != "/" && page.StartsWithSegments(path)));
}
