using Hsu.Data.Loads;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Explaining;

/// <summary>Loads, and what taking one back does, in words for the terminal and the pages.</summary>
internal static class UndoWording
{
    public const string RetiredHeading = "Retired and not removed, since something else was stored for them";
    public const string KeptHeading = "Left as it is, since it was changed after the load";

    /// <summary>Such as "Load 7, stock from count.csv, on 2026-03-02 08:15 UTC by ana".</summary>
    public static string Title(Load load, TimeZoneInfo zone) =>
        $"Load {load.LoadId}, {load.TableName.Replace('_', ' ')} from {load.FileName}, on " +
        $"{Figure.Time(load.LoadedAt, zone)} by {load.LoadedBy}";

    /// <summary>Such as "2 added rows removed, 410 rows changed back".</summary>
    public static string Counts(UndoOutcome outcome)
    {
        (long Count, string Noun, string Fate)[] parts =
        [
            (outcome.Removed, "added row", "removed"),
            (outcome.ChangedBack, "row", "changed back"),
            (outcome.BroughtBack, "removed row", "brought back"),
            (outcome.PairsRemoved, "added pair", "removed"),
            (outcome.RetiredCount, "added pair", "retired"),
            (outcome.KeptCount, "later change", "kept"),
        ];
        string[] words =
            [.. parts.Where(part => part.Count > 0).Select(p => $"{Figure.Count(p.Count, p.Noun)} {p.Fate}")];
        return words.Length == 0 ? "no row differs from what it was before" : string.Join(", ", words);
    }

    public static string Line(KeptValue kept) => $"{TextList.Names(kept.Names)}: " + (kept.Column is null
        ? "the row was removed or replaced"
        : $"{kept.Column} stays {kept.Value ?? "empty"}");
}
