namespace Hsu.Data.Results;

/// <summary>Which rows of a view to list.</summary>
/// <param name="Words">Each word must be part of a name, or of the row's code, in any letter case.</param>
/// <param name="StaleOnly">Only pairs that have both a plan and an exception.</param>
public sealed record PairSearch(string? Words = null, bool StaleOnly = false)
{
    public PairFilter Names { get; init; } = PairFilter.All;

    /// <summary>The values of the view's own filters, each a text, a date or the id of a run.</summary>
    public IReadOnlyDictionary<ListFilter, object> Filters { get; init; } = new Dictionary<ListFilter, object>();

    /// <summary>
    /// The codes of the view's group, each with a reader's words for it. A word may be part of either.
    /// </summary>
    public IReadOnlyDictionary<string, string> Codes { get; init; } = new Dictionary<string, string>();

    /// <summary>Whether it asks for certain pairs, apart from the view's own filters.</summary>
    public bool PicksPairs => !string.IsNullOrWhiteSpace(Words) || !Names.IsAll || StaleOnly;

    public PairSearch With(ListFilter filter, object value) =>
        this with { Filters = new Dictionary<ListFilter, object>(Filters) { [filter] = value } };
}
