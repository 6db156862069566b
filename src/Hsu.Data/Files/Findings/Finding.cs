using System.Runtime.CompilerServices;

namespace Hsu.Data.Files;

/// <summary>
/// Something that Hsu has to say about a file: a fault, a warning or a notice. Each kind has a named factory in a class
/// such as <see cref="FileFindings"/>, so the code that finds it holds no text. A <see cref="Wording"/> tells it.
/// </summary>
public sealed record Finding
{
    internal Finding(Phrase text, [CallerMemberName] string code = "") => (Text, Code) = (text, code);

    /// <summary>The name of its factory.</summary>
    public string Code { get; }

    /// <summary>Null where it is about the whole file, or names its own lines.</summary>
    public Place? Place { get; init; }

    /// <summary>
    /// Whether the warning suggests a broken feed, so that a page asks for a confirmation of its own before it stores.
    /// </summary>
    public bool NeedsConfirmation { get; init; }

    /// <summary>The columns, figures, quoted cells and remedies that it mentions, in their order.</summary>
    public IEnumerable<object> Values => Text.Values;

    public IEnumerable<Remedy> Remedies => Values.OfType<Remedy>();

    internal Phrase Text { get; private init; }

    /// <summary>Puts a cell's content before a finding that completes a sentence, such as "is not a number".</summary>
    internal Finding About(string subject) => this with { Text = Phrase.Of($"{subject} {Text}") };
}
