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
        Description = "A numeric column of hsu.pairs, deliveries, delivery_qty, or the lane's truck_cost or " +
            "every_weeks, and the values to try; null empties it. Several move together.",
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
        var database = await call.OpenDatabaseAsync(cancel);
        var pair = await PairArguments.ReadAsync(call, database, cancel);
        var status = PublicationStatus.Of(pair, call.Settings.TimeZone);
        if (pair.Status == PairStatus.Deleted)
        {
            throw new UsageException(status.Text);
        }

        if (!status.IsSettled)
        {
            Notice.Write($"The rows start from the pair's present inputs. {status.Text}");
        }

        if (question.ChangesLane && pair.Lane is null)
        {
            pair = await pair.WithLaneAsync(database, call.Settings.MinMonths, cancel);
            Notice.Write(
                "The pair is in no lane, so the rows try one with deliveries from Monday to Friday. Each pair's " +
                "freight_cost then counts as that of one more line on a truck.");
        }

        var answers = question.Answer(pair.Scenario, pair.Place);
        await call.PrintAsync(question.ToRows(answers, pair.Name.Currency), cancel);
        foreach (var (row, answer) in answers.Index().Where(one => one.Item.BrokenLimits is not null))
        {
            Notice.Write($"Warning, row {row + 1}: {answer.BrokenLimits}");
        }

        Variation[] Read(Option<string[]> option) =>
            [.. (call.Arguments.GetValue(option) ?? []).Select(text => Variation.FromOption(option.Name, text))];
    }
}
