using Hsu.Data.Editing;
using Hsu.Planning;
using Hsu.Worker.Pages.PairParts;

namespace Hsu.Worker.Pages.Editing;

internal static class NumberDoubt
{
    /// <summary>
    /// Says how a typed number was read, where it may well have been meant otherwise. Null where it is clear.
    /// </summary>
    /// <param name="name">The column that it is for.</param>
    public static string? About(string name, string label, InputKind kind, string text, double number)
    {
        bool isTarget = name == InputColumn.FillRate.Name || name == InputColumn.ServiceLevel.Name;
        return TypedValue.OtherReading(text, number, kind, isTarget) is { } other
            ? $"{label} \"{text.Trim()}\" is read as {PlainWords.Number(kind, number)}. " +
                $"If you mean {PlainWords.Number(kind, other)}, write that."
            : null;
    }
}
