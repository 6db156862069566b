using Hsu.Data.Files;
using Hsu.Data.Plans;
using Hsu.Data.Snapshots;
using Hsu.Planning;

namespace Hsu.Data.Solving;

/// <summary>The plans for a file of pairs, from their stated quality and with no database.</summary>
public sealed class FilePlans
{
    private const int KeyColumns = 3;

    private readonly TableFile file;
    private readonly Defaults defaults;
    private readonly int[] inputPlaces;
    private readonly Column active, currency;
    private readonly HashSet<long> copies = [];
    private readonly FileShares shares;

    /// <summary>Checks the whole file, so that nothing is printed of one that is refused.</summary>
    /// <exception cref="UsageException">The file has faults.</exception>
    public FilePlans(
        TableFile file,
        Defaults defaults,
        Action<long>? progress,
        CancellationToken cancel,
        IReadOnlyList<LaneRule>? lanes = null)
    {
        (this.file, this.defaults) = (file, defaults);
        inputPlaces = [.. InputColumn.All.Select(input => file.Shape[file.Layout.Find(input.Name)!])];
        (active, currency) = (file.Layout.Find("active")!, file.Layout.Find("currency")!);
        bool mayShare = inputPlaces[InputColumn.DemandShare.Index] >= 0 || defaults.Fills(InputColumn.DemandShare);
        shares = new FileShares(mayShare ? Weights(cancel) : []);
        Lanes = new FileLanes(lanes ?? [], Active(cancel).Select(values => (LaneOf(values), Facts(values))));

        var (faults, twins) = (new FaultList(file.Name), new NameTwins());
        foreach (var record in RepeatedKeys.Distinct(file, faults, copies, progress, cancel))
        {
            Array.ForEach(NamesOf(record), twins.Add);
            RowDoubts.CheckSign(record.Line, record.Sign, CurrencyOf(record.Values), file.Remarks);
            Inactive += IsActive(record.Values) ? 0 : 1;
            Failed += IsActive(record.Values) && Plan(record.Values).Problem is not null ? 1 : 0;
        }

        twins.Report(file.Records(new FaultList(file.Name), null, cancel).SelectMany(NamesOf), file.Remarks);
        file.Accept(faults);
    }

    public static IReadOnlyList<string> Names { get; } =
        ["product", "vendor", "buyer", "currency", .. PlanColumns.ResultNames];

    public FileLanes Lanes { get; }

    /// <summary>The pairs that get no row, as they would get no plan from a run.</summary>
    public long Inactive { get; }

    /// <summary>The pairs whose row has a problem in place of a plan.</summary>
    public long Failed { get; }

    /// <summary>The rules in a file of defaults.</summary>
    /// <exception cref="UsageException">The file has faults.</exception>
    public static Defaults ReadDefaults(TableFile file, CancellationToken cancel)
    {
        var faults = new FaultList(file.Name);
        List<DefaultRule> rules = [.. RepeatedKeys.Distinct(file, faults, [], null, cancel).Select(RuleOf)];
        file.Accept(faults);
        return new Defaults(rules);
    }

    /// <summary>The values for <see cref="Names"/> of each active pair, in the file's order.</summary>
    public IEnumerable<object?[]> Rows(CancellationToken cancel) => file.Records(new FaultList(file.Name), null, cancel)
        .Where(record => IsActive(record.Values) && !copies.Contains(record.Line))
        .Select(object?[] (record) =>
        [
            .. record.Values[..KeyColumns], CurrencyOf(record.Values), .. PlanColumns.ResultValues(Plan(record.Values)),
        ]);

    private static DefaultRule RuleOf(FileRecord record) => new(
        (string?)record.Values[0], (string?)record.Values[1], (string?)record.Values[2],
        InputColumn.Find((string)record.Values[3]!)!, (double)record.Values[4]!,
        record.Values[5] is string times ? InputColumn.Find(times) : null);

    private static NameTwins.Spelt[] NamesOf(FileRecord record) =>
        [.. Names.Take(KeyColumns).Select((key, i) => new NameTwins.Spelt(key, $"{record.Values[i]}", record.Line))];

    private bool IsActive(object?[] values) => values.ElementAtOrDefault(file.Shape[active]) is not false;

    private string CurrencyOf(object?[] values) =>
        (string?)values.ElementAtOrDefault(file.Shape[currency]) ?? currency.Default!;

    private IEnumerable<(string, string, string, double?)> Weights(CancellationToken cancel) =>
        from record in file.Records(new FaultList(file.Name), null, cancel)
        let values = record.Values
        where IsActive(values)
        let facts = FactsAlone(values)
        let weight = facts.Defaults.Fill(facts.Inputs).DemandShare
        select ((string)values[0]!, (string)values[1]!, (string)values[2]!, weight);

    /// <summary>The rows of the active pairs, each once.</summary>
    private IEnumerable<object?[]> Active(CancellationToken cancel) => file
        .Records(new FaultList(file.Name), null, cancel).Select(record => record.Values).Where(IsActive)
        .DistinctBy(values => (values[0], values[1], values[2]));

    private LaneName LaneOf(object?[] values) => new((string)values[1]!, (string)values[2]!, CurrencyOf(values));

    private PlanResult Plan(object?[] values) =>
        (Facts(values) with { Trucks = Lanes.Plans.GetValueOrDefault(LaneOf(values))?.Trucks }).Plan().Result;

    private PairFacts Facts(object?[] values) =>
        FactsAlone(values) with { Item = shares.For((string)values[0]!, (string)values[1]!, (string)values[2]!) };

    private PairFacts FactsAlone(object?[] values) => new()
    {
        Inputs = new PairInputs(Array.ConvertAll(inputPlaces, place => (double?)values.ElementAtOrDefault(place))),
        Defaults = defaults.For((string)values[1]!, (string)values[2]!, CurrencyOf(values)),
    };
}
