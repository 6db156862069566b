namespace Hsu.Data.Files;

/// <summary>Counts the rows that share a doubt, and keeps the first few as examples.</summary>
internal sealed class Tally
{
    private readonly List<string> examples = [];

    public long Count { get; private set; }

    public void Add(long line, string example)
    {
        if (Count++ < FileLimits.ListedDoubts)
        {
            examples.Add($"{example} in line {line}");
        }
    }

    /// <summary>Counts rows of which there is no example.</summary>
    public void AddUnlisted(long count) => Count += count;

    public override string ToString() =>
        string.Join(", ", examples) + (Count > examples.Count ? $" and {Count - examples.Count:N0} more" : "");
}
