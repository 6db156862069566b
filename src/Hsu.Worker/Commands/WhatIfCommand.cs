using System.CommandLine;
using Hsu.Data;
using Hsu.Data.Results;
using Hsu.Worker.Explaining;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

internal static class WhatIfCommand
{
    private static readonly Option<string[]> Vary = new("--vary")
    {
        Description = "A numeric column of hsu.pairs, deliveries or delivery_qty, and the values to try; null " +
            "empties it. Several move together.",
        HelpName = "COLUMN=V1,V2,...",
    };

    private static readonly Option<string[]> Set = new("--set")
    {
        Description = "One of the same to change in every row. May be repeated.",
        HelpName = "COLUMN=V",
    };

    public static Command Create() =>
        new HsuCommand("what-if", "Plan a pair under other inputs, one row per value. Stores nothing.", RunAsync)
        {
            PairArguments.Product, PairArguments.Vendor, PairArguments.Buyer, Vary, Set, CommonOptions.AsOf,
            CommonOptions.Format,
        };

    private static async Task RunAsync(Invocation call, CancellationToken cancel)
    {
        var (varied, set) = (Read(Vary), Read(Set));
        if (varied.Length + set.Length == 0)
        {
            throw new UsageException(
                "Nothing is changed. Give --vary or --set, such as --vary freight_cost=5,15,25 or --set deliveries=3.");
        }

        var question = new WhatIf(varied, set);
        var pair = await PairArguments.ReadAsync(call, await call.OpenDatabaseAsync(cancel), cancel);
        var status = PublicationStatus.Of(pair, call.Settings.TimeZone);
        if (pair.Status == PairStatus.Deleted)
        {
            throw new UsageException(status.Text);
        }

        if (!status.IsSettled)
        {
            Notice.Write($"The rows start from the pair's present inputs. {status.Text}");
        }

        await call.PrintAsync(question.ToRows(pair.Scenario, pair.Name.Currency), cancel);
        foreach (var (row, answer) in question.Answer(pair.Scenario).Index().Where(one => one.Item.BrokenLimits is not null))
        {
            Notice.Write($"Warning, row {row + 1}: {answer.BrokenLimits}");
        }

        Variation[] Read(Option<string[]> option) =>
            [.. (call.Arguments.GetValue(option) ?? []).Select(text => Variation.FromOption(option.Name, text))];
    }
}
