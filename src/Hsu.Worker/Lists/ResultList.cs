using Hsu.Data;
using Hsu.Data.Results;

namespace Hsu.Worker.Lists;

/// <summary>A public view in words: all that its command, its route, its page and its download need.</summary>
internal sealed class ResultList
{
    /// <summary>A sentence about all the rows with these names, such as how old their counts are; or null.</summary>
    public delegate Task<string?> Remarker(
        Database database, PairFilter names, DateOnly today, CancellationToken cancel);

    public required ListView View { get; init; }

    /// <summary>The name of the command, and the end of the route's and the page's address.</summary>
    public required string Name { get; init; }

    /// <summary>What one row is, such as "plan".</summary>
    public required string Noun { get; init; }

    /// <summary>The plural of <see cref="Noun"/>, where an "s" does not make it.</summary>
    public string? Nouns { get; init; }

    /// <summary>What the rows are, to follow "Show".</summary>
    public required string Summary { get; init; }

    /// <inheritdoc cref="RowSet.Brief"/>
    public required IReadOnlyList<string> Brief { get; init; }

    /// <summary>The columns of the page's table.</summary>
    public required IReadOnlyList<ListField> Fields { get; init; }

    /// <summary>One for each of the view's filters. Product, vendor and buyer come without saying.</summary>
    public IReadOnlyList<ListOption> Options { get; init; } = [];

    /// <summary>
    /// The page's first order: one of the view's sorts, with a minus sign in front for a falling one.
    /// </summary>
    public string FirstSort { get => field ?? View.Sorts[0].Name; init; }

    /// <summary>What to say where there are no rows, and no run or filter is the reason.</summary>
    public required string Empty { get; init; }

    /// <summary>What the page says beneath the table, for a reader who is new to it.</summary>
    public string? Legend { get; init; }

    public Remarker? Remark { get; init; }

    /// <summary>
    /// Whether runs make its rows, so that there are none before the first, and a held run leaves them old.
    /// </summary>
    public bool NeedsRun { get; init; } = true;

    /// <summary>False where another page shows the rows, in place of the common one at <see cref="Path"/>.</summary>
    public bool HasPage { get; init; } = true;

    public string Path => $"/{Name}";

    public string Title => char.ToUpperInvariant(Name[0]) + Name[1..].Replace('-', ' ');

    public ListOption? Group => Options.FirstOrDefault(option => option.Kind == FilterKind.Choice);

    public ListOption? ByRun => Options.FirstOrDefault(option => option.Kind == FilterKind.Run);

    /// <summary>Rows with the view's columns, to be printed as the command prints them.</summary>
    public RowSet ToPrint(IAsyncEnumerable<object?[]> values) => new(View.Columns, values, Brief)
    {
        Optional =
        [
            .. Fields.Where(field => field.IsOptional).SelectMany(field => new[] { field.Name, field.BuyersPart })
                .OfType<string>(),
        ],
    };

    /// <summary>The search for these names and for the options that were given.</summary>
    /// <param name="prefix">What stands before an option's name where the user typed it, for an error.</param>
    /// <exception cref="UsageException">An option cannot take its text.</exception>
    public PairSearch Search(PairFilter names, Func<ListOption, string?> typed, string prefix = "") => new()
    {
        Names = names,
        Codes = Group?.Choices ?? [],
        Filters = Options.Where(option => typed(option) is not null)
            .ToDictionary(option => option.Filter, option => option.Parse(typed(option)!, prefix)),
    };
}
