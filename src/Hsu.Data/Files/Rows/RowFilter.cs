using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Sources;

namespace Hsu.Data.Files;

/// <summary>The conditions of <see cref="ReadOptions.Where"/>.</summary>
internal sealed class RowFilter
{
    private readonly (int Index, string[] Wanted, string[] Unwanted)[] conditions;

    /// <exception cref="RefusalException">An entry is malformed, or names no title of the header.</exception>
    public RowFilter(IEnumerable<string> entries, SourceRow header, ColumnNames names) => conditions =
    [
        .. from condition in entries.Select(entry => Parse(entry, header, names))
           group condition by condition.Index into same
           select (
               same.Key,
               same.Where(each => !each.IsNegated).Select(each => each.Value).ToArray(),
               same.Where(each => each.IsNegated).Select(each => each.Value).ToArray()),
    ];

    /// <summary>The positions of the titles that it reads.</summary>
    public IEnumerable<int> Indexes => conditions.Select(condition => condition.Index);

    public bool Matches(SourceRow row)
    {
        foreach (var (index, wanted, unwanted) in conditions)
        {
            if ((wanted.Length > 0 && !IsAmong(row[index], wanted)) || IsAmong(row[index], unwanted))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsAmong(Cell cell, string[] values) =>
        values.Contains(cell.Text, StringComparer.OrdinalIgnoreCase)
        || values.Contains(cell.Code, StringComparer.OrdinalIgnoreCase);

    private static (int Index, bool IsNegated, string Value) Parse(string entry, SourceRow header, ColumnNames names)
    {
        if (entry.Split('=', 2) is not [var left, var value] || Title.Key(left.TrimEnd('!')) is not [_, ..] key)
        {
            throw new RefusalException(OptionFindings.MalformedCondition(entry));
        }

        // The file's own title, or else its position, or else the name of the column that it is read as.
        Predicate<Heading>[] ways =
        [
            title => Title.Key(title.Text) == key,
            title => Title.Key(Title.Split(title.Text).Name) == key,
            title => ColumnMap.Position(title.Index) == key,
            title => names.Find(title.Key).Any(column => Title.Key(column.Name) == key),
        ];
        var titles = Heading.Of(header, names.Map);
        return ways.Select(way => Array.FindAll(titles, way)).FirstOrDefault(all => all.Length > 0) switch
        {
            [var only] => (only.Index, left.EndsWith('!'), Cell.Of(value).Text),
            null => throw new RefusalException(OptionFindings.ConditionOnNoTitle(
                entry, Spelling.Nearest(left.TrimEnd('!'), header.Cells.Select(cell => cell.Text)))),
            _ => throw new RefusalException(OptionFindings.ConditionOnSeveralTitles(entry)),
        };
    }
}
