using System.Globalization;
using System.Runtime.CompilerServices;
using Hsu.Data.Files;
using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Sources;
using Hsu.Data.Files.Values;

namespace Hsu.Data.Importing;

/// <summary>An input table as the file that would import to it.</summary>
public static class TableExport
{
    /// <summary>Counting stops here, so that it takes no longer for millions of lots.</summary>
    public const int MostCounted = 100_000;

    private static readonly CellReader Reader = new(DecimalMark.Point, DateOrder.Ymd);

    /// <summary>The rows of a table, or one more than <see cref="MostCounted"/>.</summary>
    public static Task<long> CountAsync(Database database, InputTable table, CancellationToken cancel) =>
        database.QueryFirstAsync<long>(
            $"select count(*) from (select from hsu.{table} limit {MostCounted + 1}) counted", null, cancel);

    /// <summary>The rows, which are read only once they are asked for.</summary>
    /// <param name="warn">Is told after the last row if an import would not give every value back.</param>
    /// <exception cref="UsageException">The filter names a column that the table lacks.</exception>
    public static RowSet Rows(Database database, InputTable table, PairFilter filter, Action<string>? warn = null)
    {
        if (filter.Parts.FirstOrDefault(part => table.Find(part.Column) is null).Column is { } lacking)
        {
            throw new UsageException($"A row of {table} has no {lacking}. Leave that filter out.");
        }

        string join = table.NamesPairs ? "join hsu.pairs using (pair_id)" : "";
        var rows = database.Select(
            [.. table.Columns.Select(column => column.Name)],
            $"from hsu.{table} {join} where {filter.Condition} order by {table.ExportOrder}",
            filter);
        return rows with { Values = ReadableAsync(rows.Values, table, warn) };
    }

    private static async IAsyncEnumerable<object?[]> ReadableAsync(
        IAsyncEnumerable<object?[]> rows, InputTable table, Action<string>? warn,
        [EnumeratorCancellation] CancellationToken cancel = default)
    {
        var (line, altered) = (1L, new Tally());
        await foreach (object?[] row in rows.WithCancellation(cancel))
        {
            line++;
            for (int i = 0; i < row.Length; i++)
            {
                var column = table.Columns[i];
                if (!ComesBack(row[i], column))
                {
                    altered.Add(line, $"{column} {Excerpt.Value(row[i])}");
                }

                row[i] = row[i] is double number ? Written(number, table.IsFraction(column, row)) : row[i];
            }

            yield return row;
        }

        if (altered.Count > 0)
        {
            warn?.Invoke(Wording.ForLogs.Say(
                new Finding($"An import would trim, change or refuse what SQL has stored here: {altered}.")));
        }
    }

    private static bool ComesBack(object? value, Column column) => (value, column.Kind) switch
    {
        (double number, _) => double.IsFinite(number),
        (string text, ColumnKind.Name or ColumnKind.Currency) =>
            text.Equals(Reader.Read(Cell.Of(text), Field.Of(column, null)).Value),
        _ => true,
    };

    private static object Written(double number, bool isFraction)
    {
        string text = number.ToString(CultureInfo.InvariantCulture);
        return Math.Abs(number) switch
        {
            double.NaN or double.PositiveInfinity => text,

            // The reader takes a rate of 1 or more only with its percent sign.
            >= 1 and < 1e15 when isFraction => $"{Exact(text) * 100:0.################}%",

            // 1.125 could be a thousand and more to the reader. 1.1250 cannot.
            >= 1 and < 1000 when text is [.., '.', _, _, _] => Exact($"{text}0"),
            _ => number,
        };

        static decimal Exact(string digits) => decimal.Parse(digits, CultureInfo.InvariantCulture);
    }
}
