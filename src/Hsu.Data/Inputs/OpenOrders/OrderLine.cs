using System.Text.RegularExpressions;
using Hsu.Data.Files;
using static Hsu.Data.Inputs.OpenOrdersTable;

namespace Hsu.Data.Inputs;

/// <summary>Works out what is still to come of one purchase line.</summary>
internal static partial class OrderLine
{
    /// <summary>The bounds of the table's constraint.</summary>
    private const double SmallestQty = 1e-9, LargestQty = 1e15;

    public static void Check(RowValues row)
    {
        if (IsClosed(row))
        {
            row[OpenQty] = 0d;
        }
        else if (row[OpenQty] is not double given)
        {
            row.Refuse(OpenQty, OrderFindings.QtyEmpty(row.FieldOf(OpenQty).Column));
        }
        else if (Math.Abs(given) > LargestQty || row[Received] is > LargestQty or < -LargestQty)
        {
            row.Refuse(Math.Abs(given) > LargestQty ? OpenQty : Received, OrderFindings.QtyTooLarge());
        }
        else
        {
            // In decimal, so that 0.3 less 0.1 is 0.2. A vendor may send a few too many, and then nothing is open.
            double open = row.Has(Ordered) && row[Received] is double received
                ? (double)((decimal)given - (decimal)received)
                : given;
            row[OpenQty] = open < SmallestQty ? 0d : open;
        }

        if (row[DueOn] is null && row[OpenQty] is > 0d)
        {
            row.Refuse(DueOn, OrderFindings.DateEmpty());
        }
    }

    private static bool IsClosed(RowValues row)
    {
        if (row[Closed] is true || row[Status] is not string status)
        {
            return row[Closed] is true;
        }

        // "Closed, partly received" is closed, and "Partly received" is still open.
        if (FinalWord().IsMatch(status))
        {
            return true;
        }

        if (OpenWord().IsMatch(status))
        {
            return false;
        }

        if (!DoneWord().IsMatch(status))
        {
            row.Doubt(OrderFindings.UnknownStatus, Excerpt.Quoted(status));
        }

        return DoneWord().IsMatch(status);
    }

    [GeneratedRegex(
        @"(?<!\b(not|nicht|part(ly|ially)?) )\b(closed|cancell?ed|void(ed)?|deleted|geschlossen|storniert)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex FinalWord();

    [GeneratedRegex(
        @"\b(open|offen|part(ly|ial|ially)?|not|nicht|released|confirmed|approved|ordered|placed|sent|issued|pending|" +
        @"active|acknowledged|shipped|transit|back ?order(ed)?|overdue|late|to receive)\b|^o$",
        RegexOptions.IgnoreCase)]
    private static partial Regex OpenWord();

    [GeneratedRegex(
        @"\b(completed?|rejected|received|delivered|invoiced|billed|done|finished|erledigt)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex DoneWord();
}
