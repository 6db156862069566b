using Hsu.Data.Publishing;
using Hsu.Worker.Pages.PairParts;
using static Hsu.Data.Publishing.CauseKind;

namespace Hsu.Worker.Tests.Pages;

public class PlainWordsTests
{
    [Theory]
    [InlineData(Input, "annual_demand", "21344", "1778.6666666666667", "Annual demand 21,344 → 1,778.67")]
    [InlineData(Input, "fill_rate", null, "0.99", "Fill rate empty → 99%")]
    [InlineData(Input, "pack_size", "1e+06", null, "Pack size 1,000,000 → empty")]
    [InlineData(Input, "setup_cost", "300", "300.00000001", "Setup cost 300 → 300.00000001")]
    [InlineData(Default, "defect_rate", "0.02", "0.035", "default defect rate 2% → 3.5%")]
    [InlineData(Default, "defect_cost", "1000", "0.25 × unit_cost", "default defect cost 1,000 → 0.25 × unit cost")]
    [InlineData(Lots, "defect_rate", "0.205", "0", "Defect rate 20.5% → 0%: no lots left in the window")]
    [InlineData(Input, "active", "true", "false", "retired")]
    [InlineData(Input, "active", "false", "true", "reactivated")]
    [InlineData(Pinned, "delivery_qty", null, "50", "pinned at delivery size 50")]
    [InlineData(Input, "vendor", "unit_cost; null", "00417", "Vendor unit_cost; null → 00417")]
    [InlineData(
        Truck, "truck_every_days", "7", "14", "Days between trucks 7 → 14: the lane's truck has another rhythm")]
    public void A_cause_prints_its_numbers_as_the_pages_do(
        CauseKind kind, string name, string? old, string? now, string plain) =>
        Assert.Equal(
            $"{plain}\nthe pin has ended",
            CauseWords.Of(new Cause([new(kind, [new(name, old, now)]), new(PinEnded, [])])));

    [Fact]
    public void A_cause_of_an_earlier_format_has_only_its_text() =>
        Assert.Equal("Freight cost empty → 61", CauseWords.Of("freight_cost null → 61", null));

    [Fact]
    public void A_code_has_the_words_of_its_list() => Assert.Equal(
        "It found no best count of deliveries. Production too slow: production rate is empty.",
        PlainWords.Of("It found unbounded_deliveries. production_too_slow: production_rate is null."));

    [Fact]
    public void One_unit_is_singular() =>
        Assert.Equal("empty → 1 unit", PlainWords.Change(new("pack_size", null, "1"), "USD"));
}
