namespace Hsu.Planning.Tests;

public sealed class LaneTermsTests
{
    private static readonly DateOnly Monday = new(2026, 3, 2);

    [Theory]
    [InlineData("Thu,Mon", "Thu,Mon")]
    [InlineData(" tues; FRIDAY / tu ", "Tue,Fri")]
    [InlineData("Mon - Wed, Sat", "Mon,Tue,Wed,Sat")]
    [InlineData("Sat-Mon", "Sat,Sun,Mon")]
    [InlineData("", null)]
    [InlineData("T", null)]
    [InlineData("1,4", null)]
    [InlineData("Mon-", null)]
    [InlineData("Mon,Donnerstag", null)]
    public void Weekdays_are_read_in_their_order(string text, string? stored) =>
        Assert.Equal(stored, Weekdays.TryParse(text, out var weekdays) ? $"{weekdays}" : null);

    [Theory]
    [InlineData(200.0, 3, 21.0)]
    [InlineData(200.0, 1, 3.5)]
    [InlineData(null, null, 3.5)]
    [InlineData(200.0, null, null)]
    public void The_terms_fix_the_rhythm_or_leave_it_to_be_chosen(double? truckCost, int? weeks, double? rhythm)
    {
        var terms = new LaneTerms(Weekdays.Parse("Mon,Thu"), truckCost, weeks, null);
        Assert.Equal(rhythm, terms.FixedRhythm);
        Assert.Equal([3.5, .. Enumerable.Range(1, 52).Select(count => 7.0 * count)], terms.Rhythms);
    }

    [Fact]
    public void The_most_specific_rule_counts_in_the_order_of_defaults()
    {
        var terms = new LaneTerms(Weekdays.MondayToFriday, null, null, null);
        LaneRule[] byRank =
        [
            .. from vendor in new[] { "Litware", null }
               from buyer in new[] { "Plant 1", null }
               from currency in new[] { "USD", null }
               select new LaneRule(vendor, buyer, currency, terms),
        ];
        for (int rank = 0; rank < byRank.Length; rank++)
        {
            var (vendor, buyer, currency, _) = byRank[rank];
            Assert.Equal(rank, new DefaultRule(vendor, buyer, currency, InputColumn.OrderCost, 1, null).Rank);
            Assert.Same(byRank[rank], new LaneRules(byRank[rank..]).For("Litware", "Plant 1", "USD"));
        }

        Assert.Null(new LaneRules(byRank[..^1]).For("Contoso", "Plant 2", "EUR"));
    }

    [Theory]
    [InlineData("Mon-Fri", 5, "Monday Tuesday Wednesday Thursday Friday")]
    [InlineData("Mon-Fri", 3, "Monday Wednesday Friday")]
    [InlineData("Mon-Fri", 2, "Monday Thursday")]
    [InlineData("Fri,Tue,Mon", 2, "Tuesday Friday")]
    [InlineData("Thu,Mon", 1, "Thursday")]
    public void Trucks_within_a_week_are_spread_over_the_listed_days(string listed, int trucksAWeek, string days) =>
        Assert.Equal(days, string.Join(' ', new TruckDays(Weekdays.Parse(listed), 7.0 / trucksAWeek).Weekdays));

    [Fact]
    public void Every_rhythm_has_its_number_of_trucks_on_the_same_days_whenever_one_asks()
    {
        var terms = new LaneTerms(Weekdays.Parse("Sun,Tue,Wed,Fri"), 100, null, null);
        foreach (double rhythm in terms.Rhythms)
        {
            var trucks = new TruckDays(terms.Weekdays, rhythm);
            var span = Enumerable.Range(0, 3 * 7 * trucks.EveryWeeks).Select(Monday.AddDays).ToList();
            var days = span.FindAll(trucks.Includes);
            Assert.Equal(rhythm, (double)span.Count / days.Count, 1e-12);
            Assert.All(days, day => Assert.Contains(day.DayOfWeek, terms.Weekdays.Days));
            foreach (var day in span.Where(day => day >= days[0] && day <= days[^1]))
            {
                Assert.Equal(days.First(truck => truck >= day), trucks.OnOrAfter(day));
                Assert.Equal(days.Last(truck => truck <= day), trucks.OnOrBefore(day));
            }
        }
    }
}
