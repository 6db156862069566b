using Hsu.Data;
using Hsu.Data.Editing;
using Hsu.Planning;
using Hsu.Worker.Pages.PairParts;

namespace Hsu.Worker.Pages.Editing;

/// <summary>
/// One stored value in a form. It is printed rounded, so a field whose text comes back as it was sent is untouched,
/// and keeps the stored value to the bit.
/// </summary>
/// <param name="Name">As in <see cref="StoredValues"/>.</param>
/// <param name="Kind">Null for a date or a text.</param>
internal sealed record FormField(string Name, string Label, InputKind? Kind = null, string Unit = "")
{
    public bool IsDate { get; init; }

    /// <summary>What the user made of it. Null where it is untouched.</summary>
    public string? Typed { get; private set; }

    public string? Error { get; private set; }

    /// <summary>How a number was read that may well have been meant otherwise.</summary>
    public string? Doubt { get; private set; }

    /// <summary>A date as a browser's date field can hold it. Any other it would send back empty.</summary>
    public static bool FitsDateField(string text) => text == "" || DateOnly.TryParseExact(text, "O", out _);

    public string Text(StoredValues stored) => Typed ?? Print(stored);

    /// <summary>Takes the field from a posted form, which was made from <paramref name="seen"/>.</summary>
    public void Take(IFormCollection form, StoredValues seen, string currency)
    {
        Typed = form[Name] is [{ } text, ..] && text.Trim() != Print(seen).Trim() ? text : null;
        try
        {
            if (Typed is not null && IsDate)
            {
                _ = Date(seen);
            }
            else if (Typed is not null && Kind is { } kind && Number(seen, currency) is { } number)
            {
                Doubt = NumberDoubt.About(Name, Label, kind, Typed, number);
            }
        }
        catch (UsageException refusal)
        {
            Error = refusal.Message;
        }
    }

    public double? Number(StoredValues stored, string currency) =>
        Typed is null ? PlainWords.Parse(stored[Name]) : TypedValue.Number(Label, Typed, Kind!.Value, currency);

    public DateOnly? Date(StoredValues stored) => TypedValue.Date(Label, Text(stored));

    /// <summary>A field of one line would drop the line breaks of a text.</summary>
    private string Print(StoredValues stored) => Kind is { } kind && PlainWords.Parse(stored[Name]) is { } number
        ? PlainWords.Number(kind, number)
        : stored[Name]?.ReplaceLineEndings(" ") ?? "";
}
