using System.Globalization;
using System.Text;
using Hsu.Planning;

namespace Hsu.Data.Files;

/// <summary>
/// Puts findings into sentences. The terminal and the pages each derive from it, to call columns, choices and remedies
/// what their users see. By itself it gives their names in the code, which is enough for a log.
/// </summary>
public class Wording
{
    public static Wording ForLogs { get; } = new();

    public string Say(Finding finding)
    {
        var text = new StringBuilder();
        if (finding.Place is { } place)
        {
            text.Append(Name(place)).Append(place.Title is { } own ? $" ({Excerpt.Quoted(own)}): " : ": ");
        }

        Append(text, finding.Text, null);
        return text.ToString();
    }

    /// <summary>The reason, its faults indented, and then what may explain them.</summary>
    public IEnumerable<string> Lines(RefusalException refusal) =>
    [
        Say(refusal.Reason), .. refusal.Faults.Select(fault => $"  {Say(fault)}"),
        .. refusal.Warnings.Select(Warning), .. refusal.Notices.Select(Say),
    ];

    public string Warning(Finding warning) => $"Warning: {Say(warning)}";

    protected virtual string Name(Place place) =>
        string.Join(", ", [$"line {place.Line}", .. place.Columns.Select(Name)]);

    protected virtual string Name(Layout layout) => layout.Name;

    protected virtual string Name(Column column) => column.Name;

    protected virtual string Name(InputColumn input) => input.Name;

    /// <summary>The choice as a noun.</summary>
    protected virtual string Name(Choice choice) => $"[{choice}]";

    /// <summary>The remedy as a clause in the imperative, with no capital letter.</summary>
    protected virtual string Clause(Remedy remedy) => $"[{remedy.GetType().Name}]";

    private void Append(StringBuilder text, object? value, string? format)
    {
        switch (value)
        {
            case Phrase phrase:
                phrase.Parts.ToList().ForEach(part => Append(text, part.Value, part.Format));
                break;
            case Tally rows:
                Append(text, rows.Text, null);
                break;
            case IEnumerable<object> items:
                foreach (var (i, item) in items.Index())
                {
                    Append(text.Append(i == 0 ? "" : ", "), item, format);
                }

                break;
            case Remedy remedy:
                string clause = Clause(remedy);
                bool startsSentence = text is [.., '.' or '?', ' '];
                text.Append(startsSentence ? char.ToUpperInvariant(clause[0]) : clause[0]).Append(clause.AsSpan(1));
                break;
            default:
                text.Append(Word(value, format));
                break;
        }
    }

    private string? Word(object? value, string? format) => value switch
    {
        Layout layout => Name(layout),
        Column column => Name(column),
        InputColumn input => Name(input),
        Choice choice => Name(choice),
        IFormattable figure => figure.ToString(format, CultureInfo.InvariantCulture),
        _ => value?.ToString(),
    };
}
