namespace Hsu.Data.Importing;

/// <summary>The first few of some rows, for a message, and how many there are in all.</summary>
internal sealed record Examples(IReadOnlyList<string> First, long Count)
{
    public override string ToString() =>
        string.Join(", ", First) + (Count > First.Count ? $" and {Count - First.Count:N0} more" : "");
}
