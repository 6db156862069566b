using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Hsu.Data;
using Hsu.Data.Files;
using Hsu.Data.Importing;
using Hsu.Data.Inputs;

namespace Hsu.Worker.Demo;

/// <summary>The sample files, which are embedded in the program. They use no defaults.</summary>
internal static partial class Samples
{
    private const string Lots = "portfolio-inspections.csv";

    /// <summary>It gives no date, so its counts are of the day on which it is loaded.</summary>
    private const string Stock = "portfolio-stock.csv";

    private static readonly string[] PairFiles = ["paper.csv", "portfolio.csv"];

    /// <summary>The samples start each line with the three names, and quote nothing.</summary>
    public static IReadOnlyList<PairFilter> Pairs { get; } =
    [
        .. from file in PairFiles
           from line in Read(file).TrimEnd().Split('\n').Skip(1)
           let cells = line.Split(',')
           select new PairFilter(cells[0], cells[1], cells[2]),
    ];

    public static PairFilter PaperExample => Pairs[0];

    public static async Task LoadAsync(Database database, DateOnly today, CancellationToken cancel)
    {
        foreach (string file in PairFiles)
        {
            await ImportAsync(InputTables.Pairs, file, Read(file));
        }

        await ImportAsync(InputTables.Inspections, Lots, EndingOn(today, Read(Lots)));
        await ImportAsync(InputTables.Stock, Stock, Read(Stock));
        await new PairSet(database, Pairs).SetActiveAsync(true, cancel);

        async Task ImportAsync(Layout layout, string name, string text)
        {
            using var bytes = new MemoryStream(Encoding.UTF8.GetBytes(text));
            using var file = await TableFile.OpenAsync(bytes, name, layout, new() { Today = today }, cancel: cancel);
            await Importer.ImportAsync(database, file, new ImportOptions(), progress: null, cancel);
        }
    }

    /// <summary>Moves every date by the same number of days, so that the lots never age out of the window.</summary>
    private static string EndingOn(DateOnly today, string lots)
    {
        int shift = today.DayNumber - Date().Matches(lots).Max(Day).DayNumber;
        return Date().Replace(lots, date => $"{Day(date).AddDays(shift):O}");

        static DateOnly Day(Match date) => DateOnly.Parse(date.Value, CultureInfo.InvariantCulture);
    }

    private static string Read(string file)
    {
        using var reader = new StreamReader(typeof(Samples).Assembly.GetManifestResourceStream($"samples/{file}")!);
        return reader.ReadToEnd();
    }

    [GeneratedRegex(@"\d{4}-\d\d-\d\d")]
    private static partial Regex Date();
}
