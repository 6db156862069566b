using Hsu.Data.Files.Histories;
using Hsu.Data.Files.Sources;

namespace Hsu.Data.Files.Headers;

/// <summary>
/// Recognises a layout's columns under the titles that people give them, and under those of the map.
/// </summary>
internal sealed class ColumnNames
{
    private readonly Dictionary<string, Column> known;
    private readonly Dictionary<string, Column> erpTitles;
    private readonly Dictionary<string, (Column[] Found, Column? Guess)> meanings = [];

    /// <exception cref="RefusalException">An entry of the options is malformed.</exception>
    public ColumnNames(Layout layout, ReadOptions options)
    {
        (Layout, Options) = (layout, options);
        known = layout.Readable.ToDictionary(column => Title.Folded(column.Name));
        erpTitles = ErpTitles.For(layout);
        Map = new ColumnMap(options.Map, (entry, name) => Named(Choice.Map, entry, name));
        Constants =
            [.. options.Set.Select(entry => SetOption.Parse(entry, options, name => Named(Choice.Set, entry, name)))];
        if (Constants.CountBy(constant => constant.Stored).FirstOrDefault(same => same.Value > 1).Key is { } twice)
        {
            throw new RefusalException(OptionFindings.ColumnSetTwice(twice));
        }

        EmptyAsZero = [.. options.EmptyAsZero.Select(name => Named(Choice.EmptyAsZero, name, name))];
        if (EmptyAsZero.FirstOrDefault(column => !column.IsNumber) is { } text)
        {
            throw new RefusalException(OptionFindings.ZeroOfNoNumber(text));
        }
    }

    public Layout Layout { get; }

    public ReadOptions Options { get; }

    public ColumnMap Map { get; }

    /// <summary>The fields of <see cref="ReadOptions.Set"/>.</summary>
    public IReadOnlyList<Field> Constants { get; }

    /// <summary>The columns in which an empty cell means 0.</summary>
    public IReadOnlyList<Column> EmptyAsZero { get; }

    /// <summary>The columns that the title is read as: by the map, or else by its name.</summary>
    public IEnumerable<Column> Find(string title) => Meaning(title).Found;

    /// <summary>The column that the title stands for in other systems.</summary>
    public Column? Guess(string title) => Meaning(title).Guess;

    /// <summary>The column whose name is no more than a slip of the fingers away from the title.</summary>
    public Column? Slip(string title)
    {
        string typed = Title.Folded(Title.Split(title).Name), nearest = Spelling.Nearest(typed, known.Keys);
        return Spelling.Distance(typed, nearest) <= Math.Min(2, nearest.Length / 5) ? known[nearest] : null;
    }

    /// <summary>The first of the top rows that is most like a header. Null where there are no rows.</summary>
    public SourceRow? FindHeader(IEnumerable<SourceRow> rows) => rows.Take(FileLimits.RowsToHeader).MaxBy(Likeness);

    /// <summary>
    /// Orders rows by whether they name every key, by the columns that they name or hint at, and then by the cells
    /// that could be titles.
    /// </summary>
    public (bool HasKeys, int Known, int Titles) Likeness(SourceRow row) => (
        HasKeys(Columns(row, guess: false)),
        Columns(row, guess: true).Count,
        row.Cells.Count(cell => cell.Text is [var first, ..] && char.IsLetter(first)));

    /// <summary>Whether the row names every key and something to store under it.</summary>
    public bool Fit(SourceRow row, bool guess) =>
        Columns(row, guess) is var columns && HasKeys(columns) && columns.Any(column => !column.IsKey);

    private bool HasKeys(HashSet<Column> columns) => columns.Count > 0 && Layout.Keys.All(key =>
        !key.IsRequired || columns.Contains(key) || Constants.Any(constant => constant.Column == key));

    /// <summary>It is kept, since the search for the header asks about each cell many times.</summary>
    private (Column[] Found, Column? Guess) Meaning(string title)
    {
        if (!meanings.TryGetValue(title, out var meaning))
        {
            string name = Title.Split(title).Name, stem = Title.SplitBare(name).Name;
            meanings[title] = meaning = (
                Map.Has(title) ? [.. Map.ColumnsOf(title)] : (Exact(title) ?? Exact(name)) is { } own ? [own] : [],
                Erp(title) ?? Erp(name) ?? Exact(stem) ?? Erp(stem));
        }

        return meaning;
    }

    private Column? Erp(string name) => erpTitles.GetValueOrDefault(Title.Folded(name));

    private Column? Exact(string name) => known.GetValueOrDefault(Title.Folded(name));

    private Column Named(Choice choice, string entry, string name) => Exact(name) ?? throw new RefusalException(
        OptionFindings.UnknownColumn(
            choice, entry, Layout, Erp(name) ?? known[Spelling.Nearest(Title.Folded(name), known.Keys)]));

    private HashSet<Column> Columns(SourceRow row, bool guess) =>
    [
        .. Map.Retitled(row).Cells.Take(FileLimits.Columns).SelectMany(cell =>
            Find(cell.Text).DefaultIfEmpty(guess ? Guess(cell.Text) : null)).OfType<Column>(),
        .. Layout.History is { } history && PeriodSeries.AreIn(row)
            ? [history.When, history.Qty]
            : Array.Empty<Column>(),
    ];
}
