using Hsu.Data.Editing;
using Hsu.Planning;

namespace Hsu.Data.Tests.Editing;

public class TypedValueTests
{
    [Theory]
    [InlineData("52,500", InputKind.Quantity, 52500.0)]
    [InlineData(" 1,234.5 ", InputKind.Money, 1234.5)]
    [InlineData("$25", InputKind.Money, 25.0)]
    [InlineData("1E-05", InputKind.Days, 0.00001)]
    [InlineData("5%", InputKind.Fraction, 0.05)]
    [InlineData("0.35 %", InputKind.Fraction, 0.0035)]
    [InlineData("0.05", InputKind.Fraction, 0.05)]
    [InlineData("1,000", InputKind.Count, 1000.0)]
    [InlineData("", InputKind.Money, null)]
    [InlineData("NULL", InputKind.Money, null)]
    public void A_number_is_read_as_the_pages_print_it(string text, InputKind kind, double? value) =>
        Assert.Equal(value, TypedValue.Number("Field", text, kind, "USD"));

    [Theory]
    [InlineData("1,5", InputKind.Money, "Write it like 1234.5")]
    [InlineData("NaN", InputKind.Money, "not a number")]
    [InlineData("1e999", InputKind.Money, "too large")]
    [InlineData("5%", InputKind.Money, "not a rate")]
    [InlineData("€25", InputKind.Money, "the currency here is USD")]
    [InlineData("$25", InputKind.Days, "not money")]
    [InlineData("99", InputKind.Fraction, "Write 2% or 0.02")]
    [InlineData("2.5", InputKind.Count, "whole number")]
    [InlineData("3e9", InputKind.Count, "whole number")]
    public void A_doubtful_number_is_refused_by_field_value_and_remedy(string text, InputKind kind, string remedy)
    {
        string message = Assert.Throws<UsageException>(() => TypedValue.Number("Field", text, kind, "USD")).Message;

        Assert.StartsWith($"Field is \"{text}\", ", message);
        Assert.Contains(remedy, message);
    }

    [Fact]
    public void A_date_is_read_only_where_its_order_is_plain()
    {
        Assert.Equal(new DateOnly(2026, 3, 4), TypedValue.Date("Until", "2026-03-04"));
        Assert.Null(TypedValue.Date("Until", " "));
        Assert.Throws<UsageException>(() => TypedValue.Date("Until", "03/04/2026"));
        Assert.Throws<UsageException>(() => TypedValue.Date("Until", "0026-03-04"));
    }
}
