using System.Globalization;
using System.Text.RegularExpressions;
using Hsu.Data;
using Hsu.Data.Editing;
using Hsu.Planning;
using Hsu.Worker.Explaining;
using Hsu.Worker.Lists;

namespace Hsu.Worker.Pages.PairParts;

/// <summary>Columns and their values as the pages name and print them.</summary>
internal static partial class PlainWords
{
    /// <summary>The words of the tables that are no column of a pair, and what the pages say for them.</summary>
    private static readonly Dictionary<string, string> Phrases = new()
    {
        ["null"] = "empty",
        ["hsu.defaults"] = "the Defaults page",
        ["delivery_qty"] = "delivery size",
        ["counted_on"] = "the dates of the counts",
        [StoredValues.QualitySince] = $"“{Label(StoredValues.QualitySince)}”",
    };

    /// <summary>
    /// A stored message, with its columns and codes as the pages name them. It swaps single words, and so does not
    /// depend on how the message is worded.
    /// </summary>
    public static string Of(string message) => Jargon().Replace(message, word =>
    {
        string? label = InputColumn.Find(word.Value)?.Label ?? Code(word.Value);
        bool opens = message[..word.Index] is "" or [.., '\n'] or [.., '.', ' '];
        return (opens ? label : label?.ToLowerInvariant()) ?? Phrases.GetValueOrDefault(word.Value, word.Value);
    });

    /// <summary>What the lists call an exception or a warning. Null for a word that is no code.</summary>
    public static string? Code(string code) =>
        ResultLists.Exceptions.Group!.Choices.GetValueOrDefault(code)
        ?? ResultLists.Warnings.Group!.Choices.GetValueOrDefault(code);

    /// <summary>The label of a column of a pair or of its pin.</summary>
    public static string Label(string name) => InputColumn.Find(name)?.Label ?? name switch
    {
        StoredValues.QualitySince => "Count lots from",
        StoredValues.PinDeliveries => "Pinned deliveries a batch",
        StoredValues.PinDeliveryQty => "Pinned size of a delivery",
        StoredValues.PinUntil => "End of the pin",
        StoredValues.PinReason => "Reason for the pin",
        _ => char.ToUpperInvariant(name[0]) + name[1..].Replace('_', ' '),
    };

    /// <summary>Such as "52,500" or "2%", which a form reads back.</summary>
    public static string Number(InputKind kind, double value) =>
        kind == InputKind.Fraction && double.IsFinite(100 * value)
            ? $"{Figure.Input(100 * value)}%"
            : Figure.Input(value);

    /// <summary>Nothing for a rate, whose percent sign says it.</summary>
    /// <param name="value">What it follows, since 1 takes the singular.</param>
    public static string Unit(InputColumn column, string currency, double value) =>
        Figure.Amount(column, value, currency).Split(' ', 2) is [_, var unit] ? unit : "";

    /// <summary>Such as "25 → 61 USD per delivery". Numbers that would print alike get all their digits.</summary>
    public static string Change(ValueChange change, string currency) =>
        InputColumn.Find(change.Name) is { } column && Parse(change.New) is { } value
            ? $"{Arrow(change)} {Unit(column, currency, value)}".TrimEnd()
            : Arrow(change);

    public static double? Parse(string? stored) =>
        double.TryParse(stored, CultureInfo.InvariantCulture, out double value) ? value : null;

    private static string Arrow(ValueChange change) =>
        (Value(change.Name, change.Old), Value(change.Name, change.New)) is var (old, now) && old != now
            ? $"{old} → {now}"
            : $"{change.Old} → {change.New}";

    private static string Value(string name, string? stored) => (InputColumn.Find(name), Parse(stored)) switch
    {
        _ when stored is null => "empty",
        ({ } column, { } value) => Number(column.Kind, value),
        (_, { } value) when name == StoredValues.PinDeliveryQty => Figure.Input(value),
        _ when name == StoredValues.Active => stored == "true" ? "yes" : "no",
        _ => stored,
    };

    [GeneratedRegex(@"\b([a-z]+(_[a-z]+)+|null|hsu\.defaults)\b")]
    private static partial Regex Jargon();
}
