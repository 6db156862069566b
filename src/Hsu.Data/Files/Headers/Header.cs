using System.Text.RegularExpressions;
using Hsu.Data.Files.Sources;
using Hsu.Data.Files.Values;

namespace Hsu.Data.Files.Headers;

/// <summary>Matches a file's titles to a layout's columns.</summary>
internal static partial class Header
{
    private static readonly string[] NeutralWords = ["in", "per", "a", "unit", "units", "pcs", "pieces", "ea", "each"];

    /// <summary>The file's fields, in the layout's order.</summary>
    /// <param name="units">A row of units below the header, if there is one.</param>
    public static Field[] Read(SourceRow header, SourceRow? units, ColumnNames names, FaultList faults, Notices notices)
    {
        if (header.Flaw is not null || names.Likeness(header).Known == 0)
        {
            faults.Add(header.Line, null, header.Flaw ?? NoHeader(header, names.Layout));
            return [];
        }

        Dictionary<Column, Field> fields = [];
        List<string> unknown = [];
        foreach (var (index, title) in header.Cells.Select(cell => cell.Text).Index())
        {
            if (names.Find(title) is { } column)
            {
                string unit = $"{ColumnNames.Split(title).Unit} {units?[index].Text.Trim('(', ')', '[', ']')}".Trim();
                var field = new Field(column, index, title, unit);
                if ((fields.TryAdd(column, field) ? CheckUnit(field, names) : Twice(fields[column], field)) is { } problem)
                {
                    faults.Add(header.Line, column.Name, problem);
                }
            }
            else if (title.Length > 0 && !names.IsMapped(title))
            {
                unknown.Add(title);
            }
        }

        var absent = names.Layout.Columns.Except(fields.Keys).Select(column => column.Name).ToHashSet();
        foreach (string title in unknown)
        {
            var (nearest, isSlip) = names.Nearest(title);
            if (isSlip && absent.Remove(nearest))
            {
                faults.Add(header.Line, null, Slip(title, nearest));
            }
            else
            {
                notices.Add($"The column {Shown.Quoted(title)} is unknown and left out. The nearest name is {nearest}.");
            }
        }

        foreach (var key in names.Layout.Keys.Where(key => absent.Contains(key.Name)))
        {
            faults.Add(header.Line, key.Name, $"the column is missing. Add it{OrMap(unknown, key.Name)}.");
        }

        foreach (string title in names.Unused(header))
        {
            faults.Add(header.Line, null, $"no column is called {Shown.Quoted(title)}. Correct --map{Unknown(unknown)}.");
        }

        if (faults.Count == 0 && unknown.Count > 0 && !names.Fit(header))
        {
            faults.Add(
                header.Line,
                null,
                $"only the keys are columns of {names.Layout.Name}. Check that this is the right kind of file" +
                $"{OrMap(unknown, "our_column")}.");
        }

        return [.. names.Layout.Columns.Where(fields.ContainsKey).Select(column => fields[column])];
    }

    /// <summary>Whether a row that follows the header gives units: it has no key, and no cell that starts with a digit.</summary>
    public static bool IsUnits(SourceRow row, SourceRow header, ColumnNames names) =>
        row.Flaw is null && row.Cells.Index().All(cell =>
            cell.Item.Text is "" or "-" or ['(', .., ')'] or ['[', .., ']']
            || cell.Item.Text == header[cell.Index].Text
            || (names.Find(header[cell.Index].Text) is not { IsKey: true } && !char.IsDigit(cell.Item.Text[0])));

    /// <summary>A unit such as "per month" or "thousands" would change the meaning of every figure below it.</summary>
    private static string? CheckUnit(Field field, ColumnNames names)
    {
        var column = field.Column;
        if (field.IsPercent && column.IsNumber)
        {
            return column.Kind == ColumnKind.Fraction ? null
                : $"{Shown.Quoted(field.Title)} is in percent, and the column takes {Measure(column)}. Convert it.";
        }

        bool isOurs = Word().Matches(field.Unit).All(word =>
            NeutralWords.Concat(column.Unit.Split(' ')).Contains(word.Value == "yr" ? "year" : word.Value.ToLowerInvariant())
            || (column.Kind == ColumnKind.Money && CurrencySign.IsSign(word.Value)));
        return isOurs || !column.IsNumber || names.IsMapped(field.Title) ? null
            : $"the unit is {Shown.Quoted(field.Unit)}, and the column takes {Measure(column)}. Convert it, or " +
                $"confirm that they are the same with --map \"{Shown.Text(field.Title)}={column.Name}\".";
    }

    private static string Measure(Column column) => column.Kind switch
    {
        ColumnKind.Money => $"money {column.Unit}",
        ColumnKind.Fraction => "a fraction or a percentage",
        _ => column.Unit,
    };

    private static string Twice(Field first, Field second) =>
        $"it is both column {Shown.Letters(first.Index)}, {Shown.Quoted(first.Title)}, and column " +
        $"{Shown.Letters(second.Index)}, {Shown.Quoted(second.Title)}. Delete or rename one.";

    private static string Slip(string title, string nearest) =>
        $"the column {Shown.Quoted(title)} is unknown, and looks like {nearest}. Rename it, or pass --map " +
        $"\"{Shown.Text(title)}={nearest}\", or leave it out with --map \"{Shown.Text(title)}=\".";

    private static string NoHeader(SourceRow row, Layout layout) =>
        $"none of the first {FileLimits.RowsToHeader} rows names a column of {layout.Name}. This one has " +
        $"{Shown.List([.. row.Cells.Where(cell => !cell.IsEmpty).Select(cell => Shown.Quoted(cell.Text))])}. Add a " +
        $"header with {string.Join(", ", layout.Keys.Select(key => key.Name))} and the other columns, or name yours " +
        "with --map \"Their name=our_column\".";

    private static string OrMap(List<string> unknown, string name) =>
        unknown.Count == 0 ? "" : $", or pass --map \"Their name={name}\"{Unknown(unknown)}";

    private static string Unknown(List<string> unknown) =>
        unknown.Count == 0 ? "" : $"; the unknown columns are {Shown.List(unknown.ConvertAll(Shown.Quoted))}";

    [GeneratedRegex(@"[^\s/.,-]+")]
    private static partial Regex Word();
}
