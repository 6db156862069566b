using System.Runtime.InteropServices;
using Hsu.Data.Files;
using Hsu.Data.Inputs;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Files;

/// <summary>
/// Any table of any layout, written as another system would: under its own titles and units, with stand-ins, without
/// a column that is the same in every row, among rows that do not belong, and packed.
/// </summary>
public class ErpExportPropertyTests
{
    private static readonly Dictionary<string, string[]> Titles = new()
    {
        ["product"] = ["Item", "SKU", "Part Number"],
        ["vendor"] = ["Supplier", "SUPPLIER_NAME"],
        ["buyer"] = ["Plant", "Location"],
    };

    /// <summary>What 1 in a unit is in the column's own.</summary>
    private static readonly Dictionary<string, (double Times, double Over)> Factors = new()
    {
        ["%"] = (1, 100),
        ["ppm"] = (1, 1e6),
        ["per day"] = (365, 1),
        ["per week"] = (365, 7),
        ["per month"] = (12, 1),
        ["seconds"] = (1, 86_400),
        ["hours"] = (1, 24),
        ["weeks"] = (7, 1),
        ["negated"] = (-1, 1),
    };

    [Fact]
    public async Task It_reads_back_as_it_was_meant()
    {
        for (int seed = 0; seed < 500; seed++)
        {
            var random = new Random(seed);
            var layout = InputTables.All[seed % InputTables.All.Count];
            var export = new Export(random, layout);
            byte[] bytes = Encoded(export.Text(), "utf-8");

            var file = await OfAsync(random.Next(3) == 0 ? Gzipped(bytes) : bytes, layout, export.Options);

            Assert.Equal(export.Meant, file.Rows);
        }
    }

    private sealed class Export
    {
        private const int Rows = 3;

        private readonly Random random;
        private readonly List<string[]> columns = [["Kind", "Buy", "buy", "BUY"]];
        private readonly List<string> map = [], set = [];

        public Export(Random random, Layout layout)
        {
            this.random = random;
            object?[][] byColumn = [.. layout.Columns.Select(Write)];
            Meant = [.. Enumerable.Range(0, Rows).Select(row => Array.ConvertAll(byColumn, column => column[row]))];
            random.Shuffle(CollectionsMarshal.AsSpan(columns));
        }

        public List<object?[]> Meant { get; }

        public ReadOptions Options => new() { Map = map, Set = set, Where = ["kind=Buy"], SkipIncomplete = true };

        /// <summary>The first row is of another kind, and cannot be read. The second has only gaps.</summary>
        public string Text() => string.Join('\n', new Func<string[], string>[]
        {
            column => column[0],
            column => column[0] == "Kind" ? "Make" : "1?",
            column => column[0] == "Kind" ? "Buy" : "",
            column => column[1],
            column => column[2],
            column => column[3],
        }.Select(cell => string.Join(';', columns.Select(cell))));

        private object?[] Write(Column column) => column.Name switch
        {
            "buyer" when random.Next(2) == 0 => Constant(column, "North = 1"),
            "product" or "vendor" or "buyer" => Add(Pick(Titles[column.Name]), i => $"00{i}", i => $"00{i}"),
            "active" when random.Next(2) == 0 => Add("Inactive", i => i == 1 ? "yes" : "no", i => i != 1),
            "active" => Add("active", i => i == 1 ? "no" : "yes", i => i != 1),
            "currency" => Constant(column, "EUR"),
            "input" or "lot_ref" or "reason" => Add(column.Name, _ => "pack_size", _ => "pack_size"),
            "order_ref" => Add("PO Number", i => $"0{i}", i => $"0{i}"),
            "weekdays" => Add(column.Name, _ => "monday thursday", _ => "Mon,Thu"),
            "every_weeks" or "days" => Add(column.Name, i => $"{i + 1}", i => i + 1d),
            "month" => Add("Period", i => $"{i + 1}.2025", i => new DateOnly(2025, i + 1, 1)),
            "qty" when column.Units.Count == 1 => Add("Forecast", i => $"{i}", i => (double)i),
            "times" => Add(column.Name, _ => "unit_cost", _ => "unit_cost"),
            "received_qty" => Add(Pick("received_qty", "inspected_qty"), i => $"{50 + i}", i => 50d + i),
            "rejected_qty" when random.Next(2) == 0 => Add("accepted_qty", _ => "45", i => 5d + i),
            _ when column.Kind == ColumnKind.Date =>
                Add(column.Name, i => $"2{i}.03.2025", i => new DateOnly(2025, 3, 20 + i)),
            _ => Number(column),
        };

        private object?[] Number(Column column)
        {
            string unit = Pick([.. column.Units.Skip(column.Kind == ColumnKind.Fraction ? 1 : 0)]);
            var (times, over) = Factors.GetValueOrDefault(unit, (1, 1));
            int[] cells = [.. Enumerable.Range(0, Rows).Select(_ => random.Next(1, 100))];
            (string title, string? entry) = Pick<(string, string?)>(
                ($"{column} ({unit})", null),
                ($"Z{columns.Count} [{unit}]", $"z{columns.Count}={column}"),
                ($"Z{columns.Count}", $"Z{columns.Count}={column} ({unit})"));
            map.AddRange(entry is null ? [] : [entry]);
            return Add(title, i => $"{cells[i]}", i => cells[i] * times / over);
        }

        private object?[] Constant(Column column, string value)
        {
            set.Add($"{column}={value}");
            return [.. Enumerable.Repeat(value, Rows)];
        }

        private object?[] Add(string title, Func<int, string> cell, Func<int, object> meant)
        {
            columns.Add([title, .. Enumerable.Range(0, Rows).Select(cell)]);
            return [.. Enumerable.Range(0, Rows).Select(meant)];
        }

        private T Pick<T>(params T[] items) => items[random.Next(items.Length)];
    }
}
