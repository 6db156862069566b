using System.Globalization;
using System.Text.Json;
using ClosedXML.Excel;
using Hsu.Data.Files;
using Hsu.Data.Inputs;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Files;

public class ReaderPropertyTests
{
    private static readonly string[] Names =
        ["00417", "Total", "Müller, Söhne", "a;b", "5\" pipe", "two\nlines", "1.500", "03/04/2026", "NULL", "€|"];

    private static readonly (string Mark, string Group)[] Marks =
        [(".", ""), (".", ","), (".", "'"), (".", " "), (",", ""), (",", "."), (",", "\u00a0")];

    private static readonly (string Format, DateOrder Order)[] Dates =
    [
        ("yyyy-MM-dd", DateOrder.Ymd), ("yyyyMMdd", DateOrder.Ymd), ("yy-MM-dd", DateOrder.Ymd),
        ("dd/MM/yyyy", DateOrder.Dmy), ("d.M.yyyy", DateOrder.Dmy), ("dd.MM.yy", DateOrder.Dmy),
        ("dd/MM/yy", DateOrder.Dmy), ("d MMM yyyy", DateOrder.Dmy), ("dd-MMM-yy", DateOrder.Dmy),
        ("M/d/yyyy", DateOrder.Mdy), ("MM/dd/yy", DateOrder.Mdy), ("MMMM d, yyyy", DateOrder.Mdy),
    ];

    [Fact]
    public async Task Any_table_in_any_convention_reads_back_equal_or_is_refused_as_ambiguous()
    {
        int refused = 0;
        for (int seed = 0; seed < 2000; seed++)
        {
            var random = new Random(seed);
            var (layout, columns, rows) = Table(random);
            var (bytes, options) = Text(random, columns, rows);
            try
            {
                AssertEqual(rows, await OfAsync(bytes, layout), seed);
            }
            catch (UsageException refusal)
            {
                refused++;
                Assert.True(refusal.Message.Contains("is ambiguous"), $"Seed {seed}: {refusal.Message}");
                AssertEqual(rows, await OfAsync(bytes, layout, options), seed);
            }
        }

        Assert.InRange(refused, 1, 400);
    }

    [Fact]
    public async Task Any_table_in_a_workbook_reads_back_equal()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            var (layout, columns, rows) = Table(new Random(seed));
            var cells = rows.Select(row => Array.ConvertAll(row, value =>
                XLCellValue.FromObject(value is DateOnly date ? date.ToDateTime(default) : value)));
            XLCellValue[] header = [.. columns.Select(column => column.Name)];
            byte[] bytes = Workbooks.Build(book => book.Add("S", [header, .. cells]));
            AssertEqual(rows, await OfAsync(bytes, layout), seed);
        }
    }

    [Fact]
    public async Task Random_and_damaged_bytes_are_read_or_refused()
    {
        var (workbook, oldWorkbook) = (Workbooks.WithCell("setup_cost", 1.5, "0.00"), Workbooks.Old);
        for (int seed = 0; seed < 3000; seed++)
        {
            var random = new Random(seed);
            var (layout, columns, rows) = Table(random);
            byte[] bytes = (seed % 10) switch
            {
                0 => random.GetItems<byte>([.. Enumerable.Range(0, 256).Select(i => (byte)i)], random.Next(3000)),
                1 => Damaged(random, workbook),
                2 => Workbooks.Edit(workbook, xml => new string(Damaged(random, xml.ToCharArray()))),
                3 => Damaged(random, oldWorkbook),
                4 => Damaged(random, Gzipped(Text(random, columns, rows).Bytes)),
                _ => Damaged(random, Text(random, columns, rows).Bytes),
            };
            var reading = Task.Run(() => OfAsync(bytes, seed % 10 < 4 ? InputTables.Pairs : layout));
            var failure = await Record.ExceptionAsync(() => reading.WaitAsync(Wait.Deadline));
            Assert.True(failure is null or UsageException, $"Seed {seed}: {failure}");
        }
    }

    private static void AssertEqual(List<object?[]> rows, ReadFile file, int seed) => Assert.True(
        rows.Count == file.Rows.Count && rows.Zip(file.Rows).All(pair => pair.First.SequenceEqual(pair.Second)),
        $"Seed {seed} wrote {JsonSerializer.Serialize(rows)} and read {JsonSerializer.Serialize(file.Rows)}.");

    private static T Pick<T>(Random random, params T[] items) => items[random.Next(items.Length)];

    private static T[] Damaged<T>(Random random, T[] original)
    {
        T[] copy = original[..(random.Next(4) == 0 ? random.Next(1, original.Length) : original.Length)];
        for (int i = random.Next(1, 6); i > 0; i--)
        {
            copy[random.Next(copy.Length)] = Pick(random, original);
        }

        return copy;
    }

    private static (Layout Layout, Column[] Columns, List<object?[]> Rows) Table(Random random)
    {
        var layout = Pick(random, InputTables.Pairs, InputTables.Inspections);
        Column[] columns = [.. layout.Columns.Where(c => c.IsKey || c == layout.Columns[^1] || random.Next(3) == 0)];
        object? Value(Column column) => column.Kind switch
        {
            ColumnKind.Name => Pick(random, Names),
            _ when random.Next(8) == 0 => null,
            ColumnKind.Currency => "EUR",
            ColumnKind.Flag => random.Next(2) == 0,
            ColumnKind.Date => new DateOnly(2024, 1, 1).AddDays(random.Next(1000)),
            ColumnKind.Count => (double)random.Next(3000),
            ColumnKind.Fraction => random.Next(100_000) / 1e5,
            _ => random.Next(-1000, Pick(random, 10_000, 100_000_000)) / Pick(random, 1d, 100, 1000),
        };

        // Row numbers in the product keep a last row of Total, Total, Total from being a totals row.
        return (layout, columns, [.. Enumerable.Range(0, random.Next(1, 6))
            .Select(i => (object?[])[$"{Pick(random, Names)}{i}", .. columns.Skip(1).Select(Value)])]);
    }

    private static (byte[] Bytes, ReadOptions Options) Text(Random random, Column[] columns, List<object?[]> rows)
    {
        var ((mark, group), (dates, order)) = (Pick(random, Marks), Pick(random, Dates));
        var numbers = new NumberFormatInfo { NumberDecimalSeparator = mark, NumberGroupSeparator = group };
        string separator = Pick(random, ",", ";", "\t");
        string plain = Pick(random, "#,0.#####", "#,0.#####", "#,0.000##;(#,0.000##)", "0.##########E+00");
        string money = Pick(random, plain, "€#,0.#####", "#,0.##### €");
        string percent = Pick(random, "", "cell", "header");
        bool quoteAll = random.Next(4) == 0;

        string Title(Column column) =>
            Pick(random, column.Name, column.Name.Replace('_', ' ').ToUpperInvariant())
            + (column.Kind == ColumnKind.Fraction && percent == "header" ? " (%)" : "");
        string Cell(object? value, Column column) => value switch
        {
            DateOnly date => date.ToString(dates, CultureInfo.InvariantCulture),
            double rate when column.Kind == ColumnKind.Fraction && percent != "" =>
                ((decimal)rate * 100).ToString("0.###", numbers) + (percent == "cell" ? "%" : ""),
            double number => number.ToString(column.Kind == ColumnKind.Money ? money : plain, numbers),
            _ => $"{value}",
        };

        int[] places = [.. Enumerable.Range(0, columns.Length)];
        random.Shuffle(places);
        string Line(Func<int, string> cell) => string.Join(separator, places.Select(cell).Select(text =>
            quoteAll || text.AsSpan().ContainsAny($"{separator}\"\n") ? $"\"{text.Replace("\"", "\"\"")}\"" : text));

        string[] lines =
        [
            Pick(random, "", $"sep={separator}", "Stock report, March; all vendors"),
            Line(i => Title(columns[i])),
            .. rows.Select(row => Line(i => Cell(row[i], columns[i]))),
            Pick(random, "", Line(_ => ""), Line(i => i == 0 ? "Total" : columns[i].IsNumber ? "9.9" : "")),
        ];
        var (encoding, start) =
            Pick(random, ("utf-8", ""), ("utf-8", "\ufeff"), ("utf-16", "\ufeff"), ("windows-1252", ""));
        return (
            Encoded(start + string.Join(Pick(random, "\n", "\r\n", "\r"), lines), encoding),
            new ReadOptions { DecimalMark = mark == "." ? DecimalMark.Point : DecimalMark.Comma, DateOrder = order });
    }
}
