using Hsu.Data;
using Hsu.Data.Editing;
using Hsu.Planning;
using Hsu.Worker.Explaining;
using Hsu.Worker.Pages.Editing;
using Hsu.Worker.Pages.PairParts;

namespace Hsu.Worker.Pages.Defaulting;

/// <summary>The fields of a default's form, as they are typed.</summary>
internal sealed record DefaultForm(
    string Input, string Vendor, string Buyer, string Currency, string Value, string Times)
{
    /// <param name="field">The text of a field by its name, from a posted form or an address.</param>
    public static DefaultForm Read(Func<string, string> field) =>
        new(field("input"), field("vendor"), field("buyer"), field("currency"), field("value"), field("times"));

    public static DefaultForm Of(DefaultRule rule) => new(
        rule.Input.Name, rule.Vendor ?? "", rule.Buyer ?? "", rule.Currency ?? "",
        PlainWords.Number(KindOf(rule), rule.Value), rule.Times?.Name ?? "");

    /// <summary>A new default, with its names as an import would read them.</summary>
    /// <exception cref="UsageException">A field cannot be read.</exception>
    public DefaultRule ToRule() => WithValue(new DefaultRule(
        TypedValue.Name("Vendor", Vendor),
        TypedValue.Name("Buyer", Buyer),
        TypedValue.Currency("Currency", Currency),
        InputColumn.Find(Input) ?? throw new UsageException("Choose the input that the default is to fill."),
        0,
        null));

    /// <summary>A stored default with the typed value. Left as it was printed, it keeps all its digits.</summary>
    /// <exception cref="UsageException">A field cannot be read.</exception>
    public DefaultRule Change(DefaultRule stored) =>
        Of(stored) is var printed && (printed.Value, printed.Times) == (Value.Trim(), Times)
            ? stored
            : WithValue(stored);

    /// <summary>What may not be as the reader means it, in the default that this form gave.</summary>
    public IEnumerable<string> Doubts(DefaultRule rule)
    {
        if (NumberDoubt.About(rule.Input.Name, "The value", KindOf(rule), Value, rule.Value) is { } doubt)
        {
            yield return doubt;
        }

        bool isHolding = rule.Input == InputColumn.BuyerHoldingCost || rule.Input == InputColumn.VendorHoldingCost;
        if (isHolding && rule.Times == InputColumn.UnitCost && UnlikelyInputs.IsHoldingCost(rule.Value, 1))
        {
            yield return $"A year in stock would cost {Figure.Input(rule.Value)} times the price. For a quarter of " +
                "the price, write 25%.";
        }

        if (KindOf(rule) == InputKind.Fraction && rule.Value >= 1)
        {
            yield return $"{rule.Input.Label} would be {DefaultText.Amount(rule)}, and such a share is below 100%.";
        }
    }

    private static InputKind KindOf(DefaultRule rule) => rule.Times is null ? rule.Input.Kind : InputKind.Quantity;

    private DefaultRule WithValue(DefaultRule rule)
    {
        // A factor may be written as 3 or as 25%, whatever it fills.
        var times = InputColumn.Find(Times);
        double? value = times is null
            ? TypedValue.Number("The value", Value, rule.Input.Kind, rule.Currency)
            : TypedValue.Read("The value", Value, InputKind.Fraction, null);
        return value is { } number
            ? rule with { Value = number, Times = times }
            : throw new UsageException("The value is empty. Enter a number.");
    }
}
