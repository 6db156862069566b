using Hsu.Data.Files;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Files;

public class DateTests
{
    private static readonly DateOnly March4 = new(2026, 3, 4);

    [Theory]
    [InlineData("2026-03-04")]
    [InlineData("2026/3/4")]
    [InlineData("20260304")]
    [InlineData("2026-03-04 00:00:00.000")]
    [InlineData("2026-03-04T23:30:00-05:00")]
    [InlineData("2026-03-04T23:30:00Z")]
    [InlineData("2026-Mar-04")]
    [InlineData("2026年3月4日")]
    [InlineData("4 Mar 2026")]
    [InlineData("04-MAR-26")]
    [InlineData("04MAR2026")]
    [InlineData("March 4th, 2026")]
    [InlineData("Wednesday, March 4, 2026 1:05 PM")]
    [InlineData("4. März 2026")]
    [InlineData("4 mars 2026")]
    [InlineData("4 de marzo de 2026")]
    [InlineData("46085")]
    [InlineData("46085.75")]
    public async Task A_date_that_shows_its_order_needs_no_other(string cell) =>
        Assert.Equal([March4], (await DatesAsync([cell])).Last);

    [Theory]
    [InlineData("04/03/2026", "24/03/2026")]
    [InlineData("3/4/2026 10:15", "3/24/2026 9:00 AM")]
    [InlineData("04.03.26", "24.03.26")]
    [InlineData("3/4/26", "3/24/26")]
    public async Task Another_line_settles_the_order(string cell, string evidence) =>
        Assert.Equal([March4, March4.AddDays(20)], (await DatesAsync([cell, evidence])).Last);

    [Theory]
    [InlineData("03/04/2026", DateOrder.Mdy,
        "--date-order dmy for 2026-04-03, or pass --date-order mdy for 2026-03-04")]
    [InlineData("04.03.2026", DateOrder.Dmy, "--date-order dmy for 2026-03-04")]
    [InlineData("26-03-04", DateOrder.Ymd, "--date-order dmy for 2004-03-26, or pass --date-order ymd for 2026-03-04")]
    public async Task An_ambiguous_date_needs_the_option(string cell, DateOrder order, string choices)
    {
        await RefusedAsync(DatesAsync([cell, "2026-03-24"]), "line 2, inspected_on", choices);
        Assert.Equal([March4], (await DatesAsync([cell], new() { DateOrder = order })).Last);
    }

    [Fact]
    public async Task A_date_that_is_the_same_either_way_is_not_ambiguous() =>
        Assert.Equal([new DateOnly(2026, 3, 3)], (await DatesAsync(["03/03/2026"])).Last);

    [Fact]
    public Task Mixed_orders_are_refused() =>
        RefusedAsync(DatesAsync(["24/03/2026", "03/25/2026"]), "line 3", "\"24/03/2026\" in line 2");

    [Theory]
    [InlineData("2026-02-30")]
    [InlineData("31/31/2026")]
    [InlineData("9999-12-31")]
    [InlineData("0000-00-00")]
    [InlineData("March 2026")]
    [InlineData("4 jui 2026")]
    [InlineData("2026")]
    [InlineData("yesterday")]
    public Task What_is_no_date_is_refused(string cell) =>
        RefusedAsync(DatesAsync([cell]), $"line 2, inspected_on: \"{cell}\" is not a date");
}
