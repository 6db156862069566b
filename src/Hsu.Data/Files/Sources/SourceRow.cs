namespace Hsu.Data.Files.Sources;

/// <summary>A row that is not empty.</summary>
/// <param name="Line">Where it starts in a text file, or its number in a sheet. The first is 1.</param>
/// <param name="Flaw">Why its cells cannot be trusted, with the remedy.</param>
internal sealed record SourceRow(long Line, Cell[] Cells, Finding? Flaw = null)
{
    public Cell this[int index] => index < Cells.Length ? Cells[index] : Cell.Empty;

    /// <summary>The row, with a flaw if it breaks a limit. Null if it is empty.</summary>
    public static SourceRow? Of(long line, Cell[] cells, Finding? flaw = null)
    {
        (int last, int overlong) = (-1, -1);
        for (int i = 0; i < cells.Length; i++)
        {
            last = cells[i].IsEmpty ? last : i;
            overlong = overlong < 0 && cells[i].Text.Length > FileLimits.CellChars ? i : overlong;
        }

        flaw ??= last >= FileLimits.Columns ? RowFindings.TooManyColumns(last + 1)
            : overlong >= 0 ? RowFindings.CellTooLong(overlong, cells[overlong].Text.Length)
            : null;
        return last < 0 && flaw is null ? null : new SourceRow(line, cells, flaw);
    }
}
