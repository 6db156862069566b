namespace Hsu.Data.Importing;

/// <summary>What an import would do. Each list holds at most <see cref="ImportOptions.Listed"/> entries.</summary>
/// <param name="NewPairs">The first pairs that it would create, as "product" / "vendor" / "buyer".</param>
/// <param name="Changes">The stored values that would change, the largest changes first.</param>
public sealed record ImportPreview(
    ImportSummary Summary, IReadOnlyList<string> NewPairs, IReadOnlyList<ChangedCell> Changes)
{
    /// <summary>How many stored values would change in all.</summary>
    public long ChangedCells { get; init; }

    /// <summary>The first rows that it would add.</summary>
    public IReadOnlyList<NewRow> NewRows { get; init; } = [];

    /// <summary>The keys of the first stored rows that it would remove or retire, since the file is complete.</summary>
    public IReadOnlyList<IReadOnlyList<string?>> LeftOut { get; init; } = [];
}
