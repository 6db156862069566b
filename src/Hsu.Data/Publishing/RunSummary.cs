namespace Hsu.Data.Publishing;

/// <summary>What a run did. The counts are those of <c>hsu.runs</c>; the totals cover the pairs in its scope.</summary>
public sealed record RunSummary(
    long RunId, long PairsRead, long PairsChanged, long PairsFailed, IReadOnlyList<Totals> Totals);
