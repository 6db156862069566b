using System.Globalization;

namespace Hsu.Planning;

/// <summary>Numbers as they appear in messages, the same in every culture.</summary>
internal static class MessageFormat
{
    /// <summary>A value that the user gave, to 15 digits, with thousands separators.</summary>
    public static string Exact(double value) =>
        value.ToString(IsOrdinary(value) ? "#,0.###############" : "G15", CultureInfo.InvariantCulture);

    /// <summary>A computed value: whole units from 1,000 up, and four digits below that.</summary>
    public static string Rounded(double value) => Round(value, MidpointRounding.AwayFromZero);

    /// <summary>A lower bound, rounded so that the printed figure still meets it.</summary>
    public static string RoundedUp(double value) =>
        Round(value * (1 - DecimalMath.Slack), MidpointRounding.ToPositiveInfinity);

    /// <summary>An upper bound, rounded so that the printed figure still meets it.</summary>
    public static string RoundedDown(double value) =>
        Round(value * (1 + DecimalMath.Slack), MidpointRounding.ToNegativeInfinity);

    /// <summary>A share as a percentage, to three digits.</summary>
    public static string Percent(double share) =>
        Exact(double.Parse((100 * share).ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture))
        + "%";

    /// <summary>A date as ISO 8601 writes it.</summary>
    public static string Date(DateOnly day) => day.ToString("O", CultureInfo.InvariantCulture);

    private static string Round(double value, MidpointRounding mode) => IsOrdinary(value)
        ? Exact(Math.Round(value, Math.Clamp(3 - (int)Math.Floor(Math.Log10(Math.Abs(value))), 0, 15), mode))
        : value.ToString("G4", CultureInfo.InvariantCulture);

    private static bool IsOrdinary(double value) => Math.Abs(value) is >= 1e-6 and < 1e15;
}
