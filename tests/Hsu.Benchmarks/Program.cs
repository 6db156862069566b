using System.CommandLine;
using BenchmarkDotNet.Running;
using Hsu.Benchmarks;
using Hsu.Testing;

OrderedDictionary<string, Func<Bench, Report, Task>> cases = new()
{
    ["runs"] = RunCases.MeasureAsync,
    ["release"] = ReleaseCases.MeasureAsync,
    ["forecast"] = ForecastCase.MeasureAsync,
    ["views"] = ViewCases.MeasureAsync,
    ["pair-inputs"] = PairInputsCase.MeasureAsync,
    ["defaults"] = DefaultsCase.MeasureAsync,
    ["usage-nights"] = UsageNightsCase.MeasureMovementsAsync,
    ["usage-nights-monthly"] = UsageNightsCase.MeasureMonthsAsync,
    ["lots"] = LotsCase.MeasureAsync,
    ["ageing"] = AgeingCase.MeasureAsync,
    ["pages"] = PageCases.MeasureAsync,
    ["import"] = ImportCase.MeasureAsync,
    ["usage-import"] = UsageImportCase.MeasureAsync,
    ["lanes"] = LaneCase.MeasureAsync,
    ["schedule"] = ScheduleCase.MeasureAsync,
    ["trucks"] = ScheduleCase.MeasureTrucksAsync,
    ["replay"] = ReplayCase.MeasureAsync,
};
var parts = new Argument<string[]>("parts")
{
    Description = "What to measure. The default is all but the planner, which needs no database.",
    DefaultValueFactory = _ => [.. cases.Keys],
}.AcceptOnlyFromAmong([.. cases.Keys, "planner"]);
var pairs = new Option<int>("--pairs")
{
    Description = "The size of the portfolio.",
    DefaultValueFactory = _ => 1_000_000,
};
var portfolio = SqlOption("--portfolio", "portfolio.sql", "A psql file that fills hsu.pairs with :pairs pairs.");
var rival = SqlOption("--rival", "rival.sql", "A psql file that creates the table rival_plans.");
var released = new Option<string>("--released")
{
    Description = "The hsu.dll of format 1, to compare with. scripts/bench builds the default from the git history.",
    DefaultValueFactory = _ => Repository.PathOf("artifacts/format-1/artifacts/bin/Hsu.Worker/release/hsu.dll"),
};
var history = new Option<FileInfo>("--history")
{
    Description = "A CSV file on which to judge the forecast: titles, a product, and a column for each month in order.",
}.AcceptExistingOnly();

var command = new RootCommand("Measures Hsu beside its rival. A missed target is reported, and is not a failure.")
{
    parts, pairs, portfolio, rival, released, history,
};
command.SetAction(async (parsed, cancel) =>
{
    var report = new Report();
    string[] wanted = parsed.GetRequiredValue(parts);
    if (wanted.Contains("planner"))
    {
        BenchmarkRunner.Run<PlannerBenchmarks>(PlannerBenchmarks.Config);
    }

    if (wanted.Except(["planner"]).Any())
    {
        await using var bench = new Bench(
            parsed.GetValue(pairs),
            parsed.GetRequiredValue(portfolio),
            parsed.GetRequiredValue(rival),
            parsed.GetRequiredValue(released),
            cancel);
        bench.History = parsed.GetValue(history);
        await bench.StartAsync();
        foreach (string part in wanted.Where(cases.ContainsKey))
        {
            await cases[part](bench, report);
        }

        report.Print(await bench.DescribeAsync());
    }
});

// After Ctrl+C the server must still be stopped, and its gigabytes deleted.
return await command.Parse(args).InvokeAsync(new() { ProcessTerminationTimeout = TimeSpan.FromMinutes(2) });

static Option<string> SqlOption(string name, string file, string description) => new(name)
{
    Description = description,
    DefaultValueFactory = _ => Repository.PathOf($"tests/Hsu.Benchmarks/{file}"),
};
