using Hsu.Data.Files.Headers;

namespace Hsu.Data.Files.Values;

/// <summary>Gathers what the dates of a file say about the order of day, month and year.</summary>
internal sealed class DateEvidence
{
    /// <summary>
    /// A log repeats a few thousand dates through millions of rows, and each is worth reading only once.
    /// </summary>
    private const int MostRemembered = 5_000;

    private readonly HashSet<string> seen = [];
    private readonly Evidence<DateOrder, DateOnly> orders =
        new(order => new Remedy.UseOrder(order), CellFindings.Describe);

    private bool hasOtherThanPoints;

    public void Add(long line, Field field, string text)
    {
        // The ISO form says nothing about the order.
        if (text is [_, _, _, _, '-', _, _, '-', _, _]
            || (seen.Count < MostRemembered ? !seen.Add(text) : seen.Contains(text)))
        {
            return;
        }

        var (dayFirst, monthFirst) = (DateText.Read(text, DateOrder.Dmy), DateText.Read(text, DateOrder.Mdy));
        var yearFirst = DateText.MayStartWithShortYear(text) ? DateText.Read(text, DateOrder.Ymd)
            : dayFirst == monthFirst && dayFirst == DateText.Read(text, DateOrder.Ymd) ? dayFirst
            : null;
        hasOtherThanPoints |= dayFirst != monthFirst && text is not ([_, '.', ..] or [_, _, '.', ..]);
        orders.Add(line, field, text, dayFirst, monthFirst, yearFirst);
    }

    /// <summary>The order that fits every date. It is a fault if none does, or several that give other dates.</summary>
    /// <param name="mark">Whoever writes a decimal comma and 03.09.2026 puts the day first.</param>
    public DateOrder Decide(FaultList faults, DecimalMark? mark = null) =>
        orders.Decide(faults, mark == DecimalMark.Comma && !hasOtherThanPoints ? DateOrder.Dmy : null);
}
