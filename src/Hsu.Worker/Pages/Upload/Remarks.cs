using System.Text.RegularExpressions;
using Hsu.Data;

namespace Hsu.Worker.Pages.Upload;

/// <summary>What the reader says about a file.</summary>
/// <param name="Refusal">Null where the file can be stored.</param>
internal sealed partial record Remarks(
    string? Refusal, IReadOnlyList<string> Faults, IReadOnlyList<string> Warnings, IReadOnlyList<string> Notices)
{
    private const string Fault = "  ", Warning = "Warning: ";

    /// <summary>The faults, with those together that differ only in their line and value.</summary>
    public IEnumerable<string[]> FaultsByKind() =>
        Faults.GroupBy(fault => Particulars().Replace(fault, "")).Select(same => same.ToArray());

    /// <summary>Takes apart the lines of a refusal.</summary>
    public static Remarks Of(UsageException refusal)
    {
        string[] lines = refusal is Data.Files.RefusalException found ? [.. Terminal.TerminalWording.Instance.Lines(found)] : refusal.Message.Split('\n');
        var kinds = lines.Skip(1).ToLookup(line => Array.Find([Fault, Warning], kind =>
            line.StartsWith(kind, StringComparison.Ordinal)) ?? "");
        return new Remarks(lines[0], Kind(Fault), Kind(Warning), Kind(""));

        string[] Kind(string start) => [.. kinds[start].Select(line => line[start.Length..])];
    }

    [GeneratedRegex("\"[^\"]*\"|[0-9][0-9.,]*")]
    private static partial Regex Particulars();
}
