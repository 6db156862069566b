using Fastenshtein;

namespace Hsu.Data;

/// <summary>Finds what a mistyped name was probably meant to be.</summary>
public static class Spelling
{
    /// <summary>The edits that turn one name into the other, with letter case left aside.</summary>
    public static int Distance(string typed, string known) =>
        Levenshtein.Distance(typed.ToLowerInvariant(), known.ToLowerInvariant());

    /// <summary>The known name that is fewest edits away, the first on a tie. There must be at least one.</summary>
    public static string Nearest(string typed, IEnumerable<string> known) =>
        known.MinBy(name => Distance(typed, name)) ?? throw new ArgumentException("No names are known.", nameof(known));
}
