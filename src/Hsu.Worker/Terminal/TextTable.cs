using System.Globalization;
using Hsu.Data;

namespace Hsu.Worker.Terminal;

/// <summary>
/// Writes rows as aligned columns. The first rows set the widths, so that any number of rows can stream.
/// </summary>
internal static class TextTable
{
    private const int RowsThatSetWidths = 1000;

    /// <summary>A cell up to this long always gets its room.</summary>
    private const int UsualWidth = 40;

    public static async Task WriteAsync(RowSet rows, Stream output, CancellationToken cancel)
    {
        await using var writer = new StreamWriter(output, leaveOpen: true);
        Layout? layout = null;
        await foreach (object?[][] chunk in rows.Values.Chunk(RowsThatSetWidths).WithCancellation(cancel))
        {
            if (layout is null)
            {
                layout = new Layout(rows, chunk);
                await writer.WriteLineAsync(layout.Heading());
            }

            foreach (object?[] row in chunk)
            {
                await writer.WriteLineAsync(layout.Line(row));
            }
        }

        if (layout is null)
        {
            await writer.WriteLineAsync("(no rows)");
        }
    }

    private static string Cell(string column, object? value) => value switch
    {
        null => "",
        string text => TerminalText.Safe(text),
        bool flag => flag ? "yes" : "no",
        DateOnly date => $"{date:O}",
        DateTime time => $"{time:u}",

        // A rate, or a tiny cost, would vanish at two decimals.
        double small when Math.Abs(small) is >= 1e-9 and < 1 => small.ToString(
            "0.00" + new string('#', 1 - (int)Math.Floor(Math.Log10(Math.Abs(small)))), CultureInfo.InvariantCulture),
        double figure => (Math.Abs(figure) < 1 ? 0 : figure)
            .ToString(Math.Abs(figure) < 1e15 ? "N2" : "G6", CultureInfo.InvariantCulture),
        _ => column.EndsWith("_id", StringComparison.Ordinal) ? $"{value}" : $"{value:N0}",
    };

    private sealed class Layout(RowSet rows, object?[][] sample)
    {
        private readonly Column[] columns =
        [
            .. (rows.Brief ?? rows.Columns)
                .Select(name => (Name: name, Position: rows.Columns.ToList().IndexOf(name)))
                .Where(column => !rows.Optional.Contains(column.Name)
                    || sample.Length == RowsThatSetWidths
                    || sample.Any(row => row[column.Position] is not null))
                .Select(column => Column.Fitting(column.Name, column.Position, sample)),
        ];

        public string Heading() => $"{Align(column => column.Name)}\n{Align(column => new string('-', column.Width))}";

        public string Line(object?[] row) => Align(column => Cell(column.Name, row[column.Position]));

        private string Align(Func<Column, string> text) =>
            string.Join("  ", columns.Select(column => column.Pad(text(column)))).TrimEnd();
    }

    private sealed record Column(string Name, int Position, int Width, bool IsNumeric)
    {
        /// <summary>A cell far longer than the rest is printed whole, and shifts only its own row.</summary>
        public static Column Fitting(string name, int position, object?[][] sample)
        {
            int[] lengths = [.. sample.Select(row => Cell(name, row[position]).Length).Order()];
            int most = Math.Clamp(2 * lengths[(lengths.Length - 1) / 2], UsualWidth, 2 * UsualWidth);
            return new(
                name,
                position,
                lengths.Where(length => length <= most).Append(name.Length).Max(),
                sample.Any(row => row[position] is int or long or double));
        }

        public string Pad(string cell) => IsNumeric ? cell.PadLeft(Width) : cell.PadRight(Width);
    }
}
