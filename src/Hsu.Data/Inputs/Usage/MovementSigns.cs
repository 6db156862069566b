using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Hsu.Data.Files;
using Hsu.Data.Files.Headers;
using Hsu.Data.Files.Histories;

namespace Hsu.Data.Inputs;

/// <summary>Notices by the signs, and by the kinds of movement, where a ledger holds more than use.</summary>
internal sealed partial class MovementSigns(IReadOnlyList<Heading> headings)
{
    /// <summary>
    /// Returns stay below these shares of the quantity used, and of the rows of use. Receipts do not.
    /// </summary>
    private const double MostReturnedQty = 0.25, MostReturnedRows = 0.5;

    /// <summary>A column with more values than this holds something other than kinds of movement.</summary>
    private const int MostKinds = 60;

    private readonly Heading? kinds = headings.FirstOrDefault(each => ErpTitles.IsKindOfMovement(each.Text));
    private readonly Dictionary<string, double> qtyByKind = [];
    private (long Rows, double Qty) positive, negative;
    private Field? qty;

    public void Add(in PeriodQuantity quantity)
    {
        if (quantity.Qty is not ({ } amount and not 0))
        {
            return;
        }

        qty ??= quantity.Field;
        ref var side = ref amount > 0 ? ref positive : ref negative;
        side = (side.Rows + 1, side.Qty + Math.Abs(amount));
        if (kinds is not null && qtyByKind.Count <= MostKinds)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(qtyByKind, quantity.Row[kinds.Index].Text, out _) += amount;
        }
    }

    public void Report(Notices notices)
    {
        if (qty is null)
        {
            return;
        }

        // Goods leave in many small movements and arrive in few large ones, so use has the sign of most rows.
        bool useIsNegative = negative.Rows > positive.Rows;
        var (use, other) = useIsNegative ? (negative, positive) : (positive, negative);
        bool isMixed = other.Qty > MostReturnedQty * use.Qty || other.Rows > MostReturnedRows * use.Rows;
        var listed = qtyByKind.Count is > 1 and <= MostKinds
            ? new MovementKinds(kinds!.MapTitle, [.. qtyByKind.OrderByDescending(kind => Math.Abs(kind.Value))])
            : null;
        string? receipts = listed?.Totals.FirstOrDefault(kind =>
            (isMixed && kind.Value < 0 != useIsNegative) || Receipt().IsMatch(kind.Key)).Key;
        if (isMixed)
        {
            notices.Warn(UsageFindings.SignsMixed(positive, negative, listed, receipts));
        }
        else if (listed is not null && receipts is not null)
        {
            notices.Warn(UsageFindings.ReceiptsCounted(listed, receipts));
        }
        else if (listed is not null)
        {
            notices.Add(UsageFindings.KindsCounted(listed));
        }

        if (useIsNegative)
        {
            notices.Warn(UsageFindings.UseIsNegative(qty));
        }
    }

    /// <summary>101 is SAP's goods receipt, and GR is short for one.</summary>
    [GeneratedRegex(
        @"\b(receipts?|receiv(e|ed|ing)|rcpt|rct|grn?|purchases?|inbound|wareneingang|zugang)\b|^(in|101)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Receipt();
}

/// <summary>
/// The values of a ledger's column for the kind of movement, with their net quantities, the largest first.
/// </summary>
internal sealed record MovementKinds(string Title, IReadOnlyList<KeyValuePair<string, double>> Totals);
