using Hsu.Data.Files;

namespace Hsu.Data.Importing;

/// <summary>What an import did with the rows of its file, or would do.</summary>
/// <param name="Repeated">Rows that are copies of an earlier row. They count nowhere else.</param>
/// <param name="PairsAdded">The pairs that <see cref="ImportOptions.AddPairs"/> creates.</param>
public sealed record ImportSummary(long Added, long Changed, long Unchanged, long Repeated, long PairsAdded = 0)
{
    /// <summary>Stored rows that a complete file lacks, or that the file's rows replace.</summary>
    public long Removed { get; init; }

    /// <summary>Active pairs that a complete file of pairs lacks.</summary>
    public long Retired { get; init; }

    /// <summary>The rows that <see cref="ImportOptions.SkipUnknown"/> leaves out.</summary>
    public long Unknown { get; init; }

    /// <summary>Its number in <c>hsu.loads</c>. Null for a preview, and where there was nothing to store.</summary>
    public long? LoadId { get; init; }

    public bool StoresAnything => Added + Changed + Removed + Retired > 0;

    /// <summary>Such as "460 added, 0 changed, 2 unchanged".</summary>
    public string Counts() => $"{Added:N0} added, {Changed:N0} changed, {Unchanged:N0} unchanged" +
        (Removed > 0 ? $", {Removed:N0} removed" : "") +
        (Retired > 0 ? $", {Retired:N0} retired" : "") +
        (Unknown > 0 ? $", {Unknown:N0} of unknown pairs left out" : "") +
        (Repeated > 0 ? $", {Repeated:N0} repeated in the file" : "") +
        (PairsAdded > 0 ? $", and {Excerpt.Count(PairsAdded, "new pair")}" : "");
}
