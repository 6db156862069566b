namespace Hsu.Benchmarks;

/// <summary>Collects the figures, and prints them as a Markdown table.</summary>
internal sealed class Report
{
    private readonly List<string> lines = [];

    /// <summary>A figure whose target is a multiple of another.</summary>
    public void Ratio(string name, Sample measured, string against, double baseline, double most)
    {
        double ratio = measured.Median / baseline;
        Add(name, $"{measured}", against, $"{ratio:N2} times", $"{most} times", ratio <= most);
    }

    /// <summary>A figure with a target of its own.</summary>
    public void Limit(string name, Sample measured, double most, string unit) =>
        Add(name, $"{measured}", "", "", $"{most} {unit}", measured.Median <= most);

    public void Add(
        string name, string measured, string against = "", string ratio = "", string target = "", bool? met = null)
    {
        string verdict = met switch { true => "yes", false => "NO", _ => "" };
        lines.Add($"| {name} | {measured} | {against} | {ratio} | {target} | {verdict} |");
        Console.Error.WriteLine($"{name}: {measured}");
    }

    public void Print(string setting)
    {
        Console.WriteLine($"{setting}\n\n| Case | Hsu | Against | Ratio | At most | Met |\n|---|---|---|---|---|---|");
        lines.ForEach(Console.WriteLine);
    }
}
