using Hsu.Data.Files.Sources;

namespace Hsu.Data.Files.Headers;

/// <summary>The entries of <see cref="ReadOptions.Map"/>.</summary>
internal sealed class ColumnMap
{
    private readonly ILookup<string, Mapping> byTitle;

    /// <param name="columnNamed">Is given the entry, for a refusal, and a name.</param>
    /// <exception cref="RefusalException">An entry is malformed.</exception>
    public ColumnMap(IEnumerable<string> entries, Func<string, string, Column> columnNamed)
    {
        byTitle = entries.Select(text => Parse(text, columnNamed)).ToLookup(entry => Title.Key(entry.Title));
        foreach (var same in byTitle.Where(same => same.Count() > 1))
        {
            if (same.Any(entry => entry.Column is null) || same.CountBy(entry => entry.Column!).Any(c => c.Value > 1))
            {
                throw new RefusalException(OptionFindings.TitleMappedTwice(same.First().Title));
            }
        }
    }

    /// <summary>Whether the map names the title, with or without its unit.</summary>
    public bool Has(string title) => EntriesFor(title).Any();

    public bool HasWhole(string title) => byTitle.Contains(Title.Key(title));

    public IEnumerable<Column> ColumnsOf(string title) => EntriesFor(title).Select(e => e.Column).OfType<Column>();

    /// <summary>The unit that the map states, which the column is known to accept.</summary>
    public string? UnitOf(string title, Column column) =>
        EntriesFor(title).FirstOrDefault(entry => entry.Column == column)?.Unit;

    /// <summary>The titles of the map that the header lacks.</summary>
    public IEnumerable<string> Unused(SourceRow header) => byTitle
        .ExceptBy(
            header.Cells.SelectMany(cell => new[] { Title.Key(cell.Text), Title.Key(Title.Split(cell.Text).Name) }),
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
            return new Mapping(title, null, null);
        }

        var (name, unit) = Title.Split(ours);
        var column = columnNamed(text, name);
        return unit.Length == 0 ? new Mapping(title, column, null)
            : column.IsNumber && UnitText.Read(unit, column) is not null ? new Mapping(title, column, unit)
            : throw new RefusalException(OptionFindings.UnknownUnit(text, unit, column));
    }

    private IEnumerable<Mapping> EntriesFor(string title) => byTitle.Count == 0
        ? []
        : byTitle[Title.Key(HasWhole(title) ? title : Title.Split(title).Name)];
}
