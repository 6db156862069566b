using Hsu.Data.Files.Sources;

namespace Hsu.Data.Files.Headers;

/// <summary>The entries of <see cref="ReadOptions.Map"/>.</summary>
internal sealed class ColumnMap
{
    private readonly ILookup<string, Mapping> byTitle;
    private readonly bool hasPositions;

    /// <param name="columnNamed">Is given the entry, for a refusal, and a name.</param>
    /// <exception cref="RefusalException">An entry is malformed.</exception>
    public ColumnMap(IEnumerable<string> entries, Func<string, string, Column> columnNamed)
    {
        byTitle = entries.Select(text => Parse(text, columnNamed)).ToLookup(entry => Title.Key(entry.Title));
        hasPositions = byTitle.Any(same => same.Key is ['#', ..]);
        foreach (var same in byTitle.Where(same => same.Count() > 1))
        {
            if (same.Any(entry => entry.Column is null) || same.CountBy(e => (e.Column, e.Unit)).Any(c => c.Value > 1))
            {
                throw new RefusalException(OptionFindings.TitleMappedTwice(same.First().Title));
            }
        }
    }

    /// <summary>What a map calls the column at this index: the first is <c>#1</c>.</summary>
    public static string Position(int index) => $"#{index + 1}";

    /// <summary>
    /// The header as the map sees it: a column that it names by position has that position for its title. A title that
    /// itself reads like a position stays a title.
    /// </summary>
    public SourceRow Retitled(SourceRow header) => !hasPositions ? header : header with
    {
        Cells =
        [
            .. header.Cells.Select((cell, i) =>
                HasWhole(Position(i)) && !header.Cells.Any(other => other.Text == Position(i))
                    ? new Cell(Position(i))
                    : cell),
        ],
    };

    /// <summary>Whether the map names the title, with or without its unit.</summary>
    public bool Has(string title) => EntriesFor(title).Any();

    public bool HasWhole(string title) => byTitle.Contains(Title.Key(title));

    public IEnumerable<Column> ColumnsOf(string title) =>
        EntriesFor(title).Select(entry => entry.Column).OfType<Column>().Distinct();

    /// <summary>
    /// The unit that the map states, which the column is known to accept. The last one counts, so that a hint can be
    /// pasted at the end of the command that caused it.
    /// </summary>
    public string? UnitOf(string title, Column column) =>
        EntriesFor(title).LastOrDefault(entry => entry.Column == column && entry.Unit is not null)?.Unit;

    /// <summary>
    /// The titles of the map that the header lacks, or has only for columns that it names by position.
    /// </summary>
    public IEnumerable<string> Unused(SourceRow header) => byTitle
        .ExceptBy(
            Retitled(header).Cells
                .SelectMany(cell => new[] { Title.Key(cell.Text), Title.Key(Title.Split(cell.Text).Name) }),
            same => same.Key)
        .Select(same => same.First().Title);

    private static Mapping Parse(string text, Func<string, string, Column> columnNamed)
    {
        int sign = text.LastIndexOf('=');
        var (title, ours) = sign > 0
            ? (text[..sign].Trim(), text[(sign + 1)..].Trim())
            : throw new RefusalException(OptionFindings.MalformedMap(text));
        if (ours.Length == 0)
        {
            return new Mapping(title, null);
        }

        var (name, unit) = Title.Split(ours);
        var column = columnNamed(text, name);
        return unit.Length == 0 ? new Mapping(title, column)
            : column.IsNumber && UnitText.Read(unit, column) is not null ? new Mapping(title, column, unit)
            : throw new RefusalException(OptionFindings.UnknownUnit(text, unit, column));
    }

    private IEnumerable<Mapping> EntriesFor(string title) => byTitle.Count == 0
        ? []
        : byTitle[Title.Key(HasWhole(title) ? title : Title.Split(title).Name)];
}
