using System.Globalization;
using Hsu.Data;
using Hsu.Data.Results;

namespace Hsu.Worker.Lists;

/// <summary>
/// A view's filter as a user meets it: an option of the command, and a parameter of the route and page.
/// </summary>
/// <param name="Label">Its name on the page.</param>
/// <param name="Description">Its line in the command's help and in the API's document.</param>
internal sealed record ListOption(string Name, ListFilter Filter, string Label, string Description)
{
    /// <summary>The codes that a <see cref="FilterKind.Choice"/> takes, each with a planner's words for it.</summary>
    public OrderedDictionary<string, string> Choices { get; } = [];

    /// <summary>The style of the badge for a code: "failed", "warn", "quiet", or null for a plain one.</summary>
    public Func<string, string?> Tone { get; init; } = _ => null;

    public FilterKind Kind => Filter.Kind;

    /// <summary>What stands for its value in a command's help.</summary>
    public string Placeholder =>
        Kind == FilterKind.Run ? "ID" : Filter.TakesDate ? "YYYY-MM-DD" : Name.ToUpperInvariant();

    /// <param name="prefix">What stands before the name where the user typed it, such as "--".</param>
    /// <exception cref="UsageException">The text is no value of it.</exception>
    public object Parse(string text, string prefix)
    {
        return Kind switch
        {
            FilterKind.Run => long.TryParse(text, CultureInfo.InvariantCulture, out long run)
                ? run
                : throw Refusal("a run's number"),
            FilterKind.Choice =>
                Choices.ContainsKey(text) ? text : throw Refusal($"one of {string.Join(", ", Choices.Keys)}"),
            FilterKind.Text => text.Contains('\0') ? throw Refusal("text with no NUL character") : text,
            _ => TypedDate.Read(text) ?? throw Refusal(TypedDate.Form),
        };

        UsageException Refusal(string rule) => new($"{prefix}{Name} is \"{text}\", and it must be {rule}.");
    }
}
