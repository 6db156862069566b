using Hsu.Data.Files.Sources;

namespace Hsu.Data.Files.Headers;

/// <summary>The titles that are read as no column, and that no option names.</summary>
internal sealed class SpareTitles(SourceRow header, ColumnNames names, IEnumerable<int> filtered)
{
    private readonly List<(int Index, string Title)> spare =
    [
        .. header.Cells.Select(cell => cell.Text).Index().ExceptBy(filtered, title => title.Index)
            .Where(title => title.Item.Length > 0 && !names.Map.Has(title.Item) && !names.Find(title.Item).Any()),
    ];

    public IEnumerable<string> Titles => spare.Select(title => title.Title);

    /// <summary>The titles that look like a column which the file lacks. They are not read.</summary>
    public List<Field> Proposals { get; } = [];

    /// <summary>The titles that are other systems' words for the column. A filter's title may be one.</summary>
    public List<Field> Fitting(Column column) =>
    [
        .. header.Cells.Select((cell, index) => new Field(column, index, cell.Text) { IsGuess = true })
            .Where(field => !names.Map.Has(field.Title) && !names.Find(field.Title).Any())
            .Where(field => names.Guess(field.Title) == column),
    ];

    public bool HasSlipFor(Column column) => Titles.Any(title => names.Slip(title) == column);

    public void Take(Field field) => spare.RemoveAll(title => title.Index == field.Index);

    /// <summary>Exports have columns to spare, so one is a fault only where it looks mistyped.</summary>
    public void Report(List<Field> fields, Notices notices, Action<Column?, Finding> refuse)
    {
        List<string> foreign = [];
        List<Field> alike = [], rivals = [];
        foreach (var (index, title) in spare)
        {
            var slip = names.Slip(title);
            var column = slip ?? names.Guess(title);
            if (column is not null && alike.Exists(field => field.Column == column))
            {
                rivals.Add(new Field(column, index, title));
                continue;
            }

            if (column is null || fields.Concat(Proposals).Any(Serves))
            {
                foreign.Add(title);
                continue;
            }

            Proposals.Add(new Field(column, index, title));
            if (slip is { RefusesSlips: true })
            {
                refuse(null, HeaderFindings.Mistyped(Proposals[^1]));
            }
            else
            {
                alike.Add(Proposals[^1]);
            }

            bool Serves(Field field) => field.Column == column
                || (column != Known.Inspected && field.Stored == (column.StandsFor ?? column));
        }

        if (alike.Count > 0)
        {
            notices.Warn(HeaderFindings.LikelyTitlesLeftOut(alike, rivals));
        }

        if (foreign.Count > 0)
        {
            notices.Add(HeaderFindings.TitlesLeftOut(foreign));
        }
    }
}
