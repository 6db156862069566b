using Hsu.Data.Files;

namespace Hsu.Data.Inputs;

/// <summary>Findings about the company's own forecasts.</summary>
internal static class ForecastFindings
{
    public static Finding AllPast(DateOnly last) => new(
        $"The figures end on {last:O}, and only those from this month on change a plan. Check the year. If they are " +
        $"what was used, {new Remedy.Import("usage")}.");

    public static Finding PartOfMonth(DateOnly first, DateOnly last) => new(
        $"The figures run from {first:O} to {last:O}, so the first or last month has only some of its days. Its sum " +
        $"still replaces the forecast of the whole month. Complete that month, or leave it out.");
}
