using System.CommandLine;
using Hsu.Data;
using Hsu.Data.Results;
using Hsu.Worker.Explaining;
using Hsu.Worker.Lists;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

/// <summary>The commands that read the public views back.</summary>
internal static class ListCommands
{
    public static Command[] All() => [.. ResultLists.All.Select(Of), RunsCommand.Create()];

    private static HsuCommand Of(ResultList list)
    {
        var own = list.Options.ToDictionary(option => option, OptionFor);
        var command = new HsuCommand(list.Name, $"Show {list.Summary}.", RunAsync);
        Option[] names = [CommonOptions.Product, CommonOptions.Vendor, CommonOptions.Buyer];
        Option[] options =
        [
            .. names.Where(name => list.View.NameColumns.Contains(name.Name[2..])), .. own.Values, CommonOptions.Format,
        ];
        Array.ForEach(options, command.Add);
        return command;

        Task RunAsync(Invocation call, CancellationToken cancel) => PrintAsync(
            call, list, list.Search(call.Filter, option => call.Arguments.GetValue(own[option]), "--"), cancel);
    }

    private static Option<string> OptionFor(ListOption option) => new($"--{option.Name}")
    {
        HelpName = option.Placeholder,
        Description = option.Description + option.Kind switch
        {
            FilterKind.Run => " Default: the last run that succeeded.",
            FilterKind.Choice => $" One of {string.Join(", ", option.Choices.Keys)}.",
            _ => "",
        },
    };

    private static async Task PrintAsync(Invocation call, ResultList list, PairSearch search, CancellationToken cancel)
    {
        var database = await call.OpenDatabaseAsync(cancel);
        if (list.View.ByRun is { } run && !search.Filters.ContainsKey(run))
        {
            search = search.With(run, await LastRunAsync(database, cancel));
        }

        var rows = list.ToPrint(new Listing(database).Rows(list.View, search).Values) with
        {
            WhyEmpty = token => new EmptyList(database).WhyAsync(list, search, token),
        };
        await call.PrintAsync(rows, cancel);
        if (list.Remark is { } remark
            && await remark(database, search.Names, call.Settings.Today(TimeProvider.System), cancel) is { } sentence)
        {
            Notice.Write(sentence);
        }
    }

    /// <summary>The id of the last run that succeeded, which it names. Without one it is 0, which no run has.</summary>
    private static async Task<long> LastRunAsync(Database database, CancellationToken cancel)
    {
        var log = new RunLog(database);
        if (await log.LastSuccessAsync(cancel) is not { } last)
        {
            return 0;
        }

        Notice.Write($"Run {last.RunId}, of {last.Scope()}, ended {last.FinishedAt:u}." +
            (await log.LastEndedAsync(cancel) is { Status: "failed" } later
                ? $" Run {later.RunId} came after it, but {later.Outcome()}: see \"hsu runs\"."
                : ""));
        return last.RunId;
    }
}
