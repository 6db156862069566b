namespace Hsu.Data.Files;

/// <summary>Counts the rows that share a doubt, and keeps the first few as examples.</summary>
internal sealed class Tally
{
    private readonly List<Phrase> examples = [];

    public long Count { get; private set; }

    public Phrase Text => $"{examples}{(Count > examples.Count ? $" and {Count - examples.Count:N0} more" : "")}";

    /// <param name="example">Text, or a <see cref="Phrase"/>.</param>
    public void Add(long line, object example)
    {
        if (Count++ < FileLimits.ListedDoubts)
        {
            examples.Add($"{example} in line {line}");
        }
    }

    /// <summary>Counts rows of which there is no example.</summary>
    public void AddUnlisted(long count) => Count += count;
}
