namespace Hsu.Data.Files.Headers;

/// <summary>For each column without which a file would be refused, takes the one title that fits, or refuses.</summary>
internal sealed class MissingColumns(
    Layout layout, List<Field> fields, SpareTitles spare, Action<Column?, Finding> refuse)
{
    private Column? FirstMissing => layout.Columns.FirstOrDefault(column => column.IsRequired && !Has(column));

    public void Fill(Notices notices)
    {
        // A vendor or a buyer that went unread would make a row count for other pairs than it is meant for.
        foreach (var key in layout.Keys.Where(key => !key.IsReference && !Has(key)))
        {
            Fill(key);
        }

        Column[] values = [.. layout.Columns.Where(column => column.IsRequired && !column.IsKey && !Has(column))];
        if (!fields.Exists(field => field.Column.IsReference))
        {
            Array.ForEach(values, Fill);
        }
        else if (values.All(column => Fitting(column).Count == 1))
        {
            // Stored lots need none of these, and a guess must not change what an update does to them.
            bool couldUpdate = fields.Exists(field => !field.Column.IsKey) && !fields.Exists(field => field.IsGuess);
            Array.ForEach(values, column => Take(Fitting(column)[0] with { IsForNewRows = couldUpdate }));
        }

        foreach (var column in layout.Readable.Where(column => column.GoesWith is not null && !Has(column)))
        {
            if (fields.Exists(field => field.Column == column.GoesWith || field.Stored == column.GoesWith))
            {
                Fill(column);
            }
        }

        Tell(forNewRows: false, HeaderFindings.TitlesGuessed);
        Tell(forNewRows: true, HeaderFindings.TitlesGuessedForNewLots);

        void Tell(bool forNewRows, Func<IEnumerable<Field>, Finding> finding)
        {
            if (fields.FindAll(field => field.IsGuess && field.IsForNewRows == forNewRows) is [_, ..] guesses)
            {
                notices.Add(finding(guesses));
            }
        }
    }

    private bool Has(Column column) => fields.Exists(field => field.Stored == column);

    /// <summary>The titles for the column itself, or else those for a stand-in.</summary>
    private List<Field> Fitting(Column column) => layout.Readable
        .Where(other => other == column || other.StandsFor == column)
        .Select(spare.Fitting)
        .FirstOrDefault(titles => titles.Count > 0) ?? [];

    private void Fill(Column column)
    {
        List<Field> mistyped = column.RefusesSlips ? spare.Mistyped(column) : [];
        List<Field> fitting = [.. Fitting(column).UnionBy(mistyped, each => each.Index).OrderBy(each => each.Index)];
        if (mistyped.Count == 1 && fitting.Count == 1)
        {
            // It is refused with the other spare titles.
            return;
        }

        if (fitting is [var only])
        {
            Take(only);
        }
        else if (fitting.Count > 1)
        {
            fitting.ForEach(spare.Take);
            spare.Proposals.Add(fitting[0]);
            refuse(column, HeaderFindings.SeveralTitlesFit(fitting));
        }
        else if (column.IsRequired)
        {
            refuse(column, HeaderFindings.MissingColumn([.. Remedies(column)]));
        }
    }

    private void Take(Field field)
    {
        fields.Add(field);
        spare.Take(field);
    }

    private IEnumerable<Remedy> Remedies(Column missing)
    {
        if (missing.IsKey || missing.Kind == ColumnKind.Date)
        {
            yield return new Remedy.SetValue(missing);
        }

        if (spare.Untitled.FirstOrDefault() is { } untitled && missing == FirstMissing)
        {
            yield return Remedy.Read(untitled.MapTitle, missing);
        }
        else if (spare.Titles.Any())
        {
            yield return new Remedy.NameTitle(missing);
        }
    }
}
