using System.Globalization;
using System.Text.RegularExpressions;
using Hsu.Data.Files;
using Hsu.Data.Files.Sources;
using Hsu.Data.Files.Values;
using Hsu.Planning;

namespace Hsu.Data.Editing;

/// <summary>
/// Reads what was typed into a form or an option, as import reads a cell of a file with decimal points.
/// </summary>
public static partial class TypedValue
{
    /// <summary>A number as it is written, whether or not it makes sense. Null for no text, and for "null".</summary>
    /// <param name="label">The field, for a refusal.</param>
    /// <param name="currency">What a sign beside an amount must agree with. Null where that is not known.</param>
    /// <exception cref="UsageException">The text is no number, or has a sign that does not suit the kind.</exception>
    public static double? Read(string label, string text, InputKind kind, string? currency)
    {
        text = text.Trim();
        if (text.Length == 0 || text.Equals("null", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var number = NumberText.Parse(text) ?? throw Refusal("which is not a number. Write the number alone.");
        return number.Read(DecimalMark.Point, number.IsPercent) switch
        {
            null => throw Refusal("whose marks do not fit. Write it like 1234.5 or 1,234.5."),
            { } value when !double.IsFinite(value) => throw Refusal("which is too large for a number. Correct it."),
            _ when number.IsPercent && kind != InputKind.Fraction =>
                throw Refusal("and it is not a rate. Write the amount, with no percent sign."),
            _ when number.Currency is not null && kind != InputKind.Money =>
                throw Refusal("and it is not money. Write the number alone."),
            _ when number.Currency is not null && currency is null =>
                throw Refusal("and no currency can be taken here. Write the number alone."),
            _ when number.Currency is { } sign && !CurrencySign.Agree(sign, currency!) =>
                throw Refusal($"and the currency here is {currency}. Convert the amount."),
            { } value => value,
        };

        UsageException Refusal(string why) => Refuse(label, text, why);
    }

    /// <summary>As <see cref="Read"/>, but a rate must be a percentage or below 1, and a count whole.</summary>
    public static double? Number(string label, string text, InputKind kind, string? currency) =>
        Read(label, text, kind, currency) switch
        {
            >= 1 or <= -1 when kind == InputKind.Fraction && !text.Contains('%') => throw Refuse(
                label, text, "with no percent sign, and a fraction is below 1. Write 2% or 0.02 for two in a hundred."),
            { } value when kind == InputKind.Count && !(double.IsInteger(value) && Math.Abs(value) <= int.MaxValue) =>
                throw Refuse(label, text, $"which is not a whole number up to {int.MaxValue:N0}. Round it."),
            var value => value,
        };

    /// <summary>
    /// What else a number may have been meant as: 1,500 for "1.500", and 0.5% for a rate of "0.5". Null where it is
    /// clear.
    /// </summary>
    /// <param name="isTarget">A target of service, which nobody would set below 1%.</param>
    public static double? OtherReading(string text, double number, InputKind kind, bool isTarget) =>
        kind == InputKind.Fraction
            ? (number == 0 || isTarget || text.Contains('%') ? null : number / 100)
            : (PointBeforeThreeDigits().IsMatch(text) ? 1000 * number : null);

    /// <summary>In the one form that a browser sends, and that nobody can misread. Null for no text.</summary>
    /// <exception cref="UsageException">The text is no such date.</exception>
    public static DateOnly? Date(string label, string text) =>
        string.IsNullOrWhiteSpace(text) ? null
        : DateOnly.TryParseExact(text.Trim(), "O", CultureInfo.InvariantCulture, default, out var date)
            && date.Year >= 1900 ? date
        : throw new UsageException(
            $"{label} is {Excerpt.Quoted(text)}, which is not a date from 1900 on. Write it as 2026-03-31.");

    /// <summary>A name as a file would give it, so that the two match. Null for no text.</summary>
    /// <exception cref="UsageException">The text can be no name.</exception>
    public static string? Name(string label, string text) => Cell.Of(text) switch
    {
        { IsEmpty: true } => null,
        var cell => NameText.Read(cell) switch
        {
            { Problem: { } problem } => throw new UsageException(Wording.ForLogs.Say(problem.About(label))),
            var read => (string?)read.Value,
        },
    };

    /// <summary>As <see cref="Name"/>, with "eur" and "€" read as EUR.</summary>
    public static string? Currency(string label, string text) => Name(label, CurrencySign.Code(text.Trim()));

    private static UsageException Refuse(string label, string text, string why) =>
        new($"{label} is {Excerpt.Quoted(text.Trim())}, {why}");

    [GeneratedRegex(@"^[^0-9.,]*[1-9][0-9]{0,2}\.[0-9]{3}[^0-9%]*$")]
    private static partial Regex PointBeforeThreeDigits();
}
