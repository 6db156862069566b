using Hsu.Data.Files.Headers;

namespace Hsu.Data.Files;

/// <summary>Where each column's value stands in the records of one file.</summary>
internal sealed class RowShape
{
    private readonly Dictionary<Column, int> places = [];

    public RowShape(Layout layout, Field[] given)
    {
        Field[] stored =
        [
            .. layout.Columns
                .Select(column => Array.Find(given, field => field.Column == column)
                    ?? Array.Find(given, field => field.Stored == column)
                    ?? (layout.Implied.Contains(column) ? Field.Of(column, null) : null))
                .OfType<Field>(),
        ];
        Fields = [.. stored, .. given.Except(stored)];
        Columns = Array.ConvertAll(stored, field => field.Stored);
        foreach (var (place, field) in Fields.Index())
        {
            places.TryAdd(field.Stored, place);
            places[field.Column] = place;
        }
    }

    /// <summary>The columns of a record, in the layout's order.</summary>
    public Column[] Columns { get; }

    /// <summary>A field for each of those, and then any that only bear on another's value.</summary>
    public Field[] Fields { get; }

    /// <summary>The place of a column, or of what stands in for it. It is -1 where the file has neither.</summary>
    public int this[Column column] => places.GetValueOrDefault(column, -1);

    /// <summary>Whether the file or an option gives the column, which is then not merely implied.</summary>
    public bool Gives(Column column) =>
        this[column] is >= 0 and int place && (Fields[place].IsInFile || Fields[place].Constant is not null);

    public Place At(long line, Column column) =>
        this[column] is >= 0 and int place ? Fields[place].At(line) : new Place(line, [column]);
}
