using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Sources;
using Hsu.Data.Files.Values;

namespace Hsu.Data.Files;

/// <summary>The cells that a row cannot do without.</summary>
internal sealed class Needs(Layout layout, Field[] fields)
{
    /// <summary>
    /// Each holds fields of which one is enough: a column and its stand-in, a pin's two numbers, or all the cells of a
    /// row that needs no key.
    /// </summary>
    private readonly Field[][] groups =
    [
        .. from field in fields
           let column = layout.OneOf.Contains(field.Stored) ? layout.OneOf[0] : field.Stored
           where column.IsRequired || column.IsNeededIfGiven || layout.OneOf.Contains(column)
           group field by column into same
           where same.All(field => field.IsInFile)
           select same.ToArray(),
        .. from field in fields
           where layout.MayHaveNoKey && field.IsInFile
           group field by layout into all
           select all.ToArray(),
    ];

    /// <summary>The first field that the row leaves empty and must not, or null.</summary>
    public Field? Unmet(SourceRow row) =>
        Array.Find(groups, same => same.All(field => CellReader.IsEmpty(row[field.Index], field.Column)))?[0];
}
