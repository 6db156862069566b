namespace Hsu.Data.Files.Values;

/// <summary>A cell's value, or why it has none.</summary>
/// <param name="Problem">Completes a sentence that starts with the cell's text.</param>
/// <param name="Currency">The sign that stood beside a number.</param>
/// <param name="IsShare">Whether a number was written in percent, or the like.</param>
internal readonly record struct ParsedCell(
    object? Value, Finding? Problem = null, string? Currency = null, bool IsShare = false)
{
    public static ParsedCell Refused(Finding problem) => new(null, problem);
}
