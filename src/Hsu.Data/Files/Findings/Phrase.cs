using System.Runtime.CompilerServices;

namespace Hsu.Data.Files;

/// <summary>
/// An interpolated string whose holes keep their values, so that a <see cref="Wording"/> can put a column, a choice or
/// a remedy into its own words. Where it is joined from several pieces, each must start with <c>$</c>.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Phrase(int literalLength, int formattedCount)
{
    private readonly List<Part> parts = new(2 * formattedCount + Math.Sign(literalLength));

    public IReadOnlyList<Part> Parts => parts;

    /// <summary>The values in its holes, and in those of the phrases that it holds.</summary>
    public IEnumerable<object> Values => parts.Where(part => part.IsHole).SelectMany(part => ValuesIn(part.Value));

    /// <summary>Makes a phrase where the compiler would otherwise make a string, as in a conditional.</summary>
    public static Phrase Of(Phrase phrase) => phrase;

    public void AppendLiteral(string text) => parts.Add(new Part(text, null, IsHole: false));

    /// <param name="value">Null leaves nothing. The items of a sequence are parted by commas.</param>
    public void AppendFormatted(object? value, string? format = null) =>
        parts.Add(new Part(value, format, IsHole: true));

    private static IEnumerable<object> ValuesIn(object? value) => value switch
    {
        null => [],
        Phrase inner => inner.Values,
        IEnumerable<object> items => items.SelectMany(ValuesIn),
        _ => [value],
    };

    internal readonly record struct Part(object? Value, string? Format, bool IsHole);
}
