using Hsu.Data.Files;
using Hsu.Planning;

namespace Hsu.Worker.Pages.Upload;

/// <summary>Words a finding with the labels and controls of the form that checks a file.</summary>
internal sealed class PageWording : Wording
{
    public static PageWording Instance { get; } = new();

    /// <summary>The other pages that a finding's remedies lead to.</summary>
    public static IEnumerable<(string Text, string Address)> Links(Finding finding)
    {
        foreach (var remedy in finding.Remedies)
        {
            if (remedy is Remedy.Rename(var column, var from, var to))
            {
                var query = new Dictionary<string, string?> { ["kind"] = column.Name, ["from"] = from, ["to"] = to };
                yield return ($"Rename the {column.Name}", $"/rename{QueryString.Create(query)}");
            }
            else if (remedy is Remedy.Export(var table))
            {
                yield return ($"Download the {Name(table)}", $"/data?handler=xlsx&table={table}");
            }
        }
    }

    protected override string Name(Place place) =>
        string.Join(", ", [$"Line {place.Line}", .. place.Columns.Select(column => column.Label)]);

    protected override string Name(Layout layout) => Name(layout.Name);

    protected override string Name(Column column) => $"“{column.Label}”";

    protected override string Name(InputColumn input) => $"“{input.Label}”";

    protected override string Name(Choice choice) => $"“{choice.Label()}”";

    protected override string Clause(Remedy remedy) => remedy switch
    {
        Remedy.Switch(var choice, true) => $"tick {Name(choice)}",
        Remedy.Switch(var choice, false) =>
            $"{(Choices.Switches.Contains(choice) ? "untick" : "empty")} {Name(choice)}",
        Remedy.Map(var mappings, var either) =>
            $"{string.Join(either ? ", or " : ", and ", mappings.Select(Clause))} under {Name(Choice.Map)}",
        Remedy.Ignore => "go on",
        Remedy.NameTitle(null) => $"say under {Name(Choice.Map)} what yours are",
        Remedy.NameTitle => $"choose its title under {Name(Choice.Map)}",
        Remedy.SetValue(_, null) => $"type it under {Name(Choice.Set)}",
        Remedy.SetValue(var column, var value) => $"type {value} for {Name(column)} under {Name(Choice.Set)}",
        Remedy.LeaveOutKind(_, var kind) => $"untick \"{kind}\" under {Name(Choice.Where)}",
        Remedy.EmptyAsZero(var column) => $"tick {Name(Choice.EmptyAsZero)} beside {Name(column)}",
        Remedy.UseMark(var mark) => $"choose “{mark.Label()}”",
        Remedy.UseOrder(var order) => $"choose “{order.Label()}”",
        Remedy.UseEncoding(var name) => $"give its {Name(Choice.Encoding)}, such as {name}",
        Remedy.Import(var table) => $"choose “{TableWords.Title(table)}” under “{FormLabels.Table}”",
        Remedy.Export(var table) => $"start from the download of the {Name(table)}",
        Remedy.Rename(_, var from, var to) => $"rename \"{from}\" to \"{to}\"",
        Remedy.Unpin => "press “Unpin” on the pair's page",
        _ => base.Clause(remedy),
    };

    private static string Name(string table) => table.Replace('_', ' ');

    private string Clause(Mapping mapping) => mapping switch
    {
        (var title, null, _) => $"leave out \"{title}\"",
        (var title, var column, null) => $"choose {Name(column)} for \"{title}\"",
        var (title, column, unit) => $"choose {Name(column)} with the unit “{unit}” for \"{title}\"",
    };
}
