using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace Hsu.Data.Files;

/// <summary>
/// Finds names that differ only in letter case, spacing or punctuation, or in the leading zeros that a spreadsheet
/// takes off a code. Each would be planned as a pair of its own.
/// </summary>
internal sealed class NameTwins
{
    // Hashes, so that a million new names fit in little memory.
    private readonly Dictionary<ulong, ulong> firstSpellings = [];
    private readonly HashSet<ulong> twins = [];

    /// <summary>Takes the new names first, and then any stored ones.</summary>
    public void Add(Spelt name)
    {
        ulong folded = Folded(name);
        if (firstSpellings.TryGetValue(folded, out ulong first))
        {
            if (first != Hash(name.Text, 0))
            {
                twins.Add(folded);
            }
        }
        else if (name.Line is not null)
        {
            firstSpellings.Add(folded, Hash(name.Text, 0));
        }
    }

    /// <param name="again">The names that were added. They are read only if there is something to show.</param>
    public void Report(IEnumerable<Spelt> again, Notices notices)
    {
        if (twins.Count == 0)
        {
            return;
        }

        HashSet<ulong> shown = [.. twins.Take(FileLimits.ListedDoubts)];
        var examples = again.Where(name => shown.Contains(Folded(name))).DistinctBy(name => (name.Column, name.Text))
            .GroupBy(Folded)
            .Select(same => $"{same.First().Column} {Excerpt.List([.. same.Select(Shown)])}");
        notices.Warn(RowFindings.NameTwins(examples, twins.Count - shown.Count));
    }

    private static string Shown(Spelt name) =>
        $"{Excerpt.Quoted(name.Text)} ({(name.Line is { } line ? $"line {line}" : "stored")})";

    private static ulong Folded(Spelt name)
    {
        var kept = name.Text.Length <= FileLimits.NameBytes ? stackalloc char[name.Text.Length] : name.Text.ToArray();
        var text = name.Text.AsSpan();
        int length = 0;
        foreach (char c in text.ContainsAnyExceptInRange('0', '9') ? text : text.TrimStart('0'))
        {
            if (!char.IsWhiteSpace(c) && !char.IsPunctuation(c))
            {
                kept[length++] = char.ToUpperInvariant(c);
            }
        }

        return Hash(kept[..length], seed: name.Column[0]);
    }

    private static ulong Hash(ReadOnlySpan<char> text, long seed) =>
        XxHash3.HashToUInt64(MemoryMarshal.AsBytes(text), seed);

    /// <param name="Column">product, vendor or buyer.</param>
    /// <param name="Line">Where the file has it. Null for a stored name.</param>
    internal readonly record struct Spelt(string Column, string Text, long? Line);
}
