namespace Hsu.Planning;

/// <summary>One pair's part in the supply of an item.</summary>
/// <param name="Terms">Its plan. Null for a pair that has none, whose stock and open orders still count.</param>
/// <param name="Count">Its latest count, if it has one.</param>
/// <param name="OpenOrders">Its dated purchase lines, earliest first.</param>
/// <param name="ReceivedQty">The units in its lots of the window, which count towards its share of the item.</param>
public readonly record struct PairSupply(
    SupplyTerms? Terms, StockCount? Count, IReadOnlyList<OpenOrder> OpenOrders, double ReceivedQty = 0)
{
    /// <summary>All that is on its way: the dated lines, or where there are none the count's <c>on_order</c>.</summary>
    public IReadOnlyList<OpenOrder> Open => OpenOrders.Count == 0 && Count is { OnOrder: > 0 } count
        ? [new OpenOrder(null, null, count.OnOrder)]
        : OpenOrders;

    /// <summary>The units in <see cref="Open"/>, before screening.</summary>
    public double OpenQty
    {
        get
        {
            double sum = OpenOrders.Count == 0 ? Count?.OnOrder ?? 0 : 0;
            for (int line = 0; line < OpenOrders.Count; line++)
            {
                sum += OpenOrders[line].Qty;
            }

            return sum;
        }
    }

    /// <summary>k, which is 1 where no plan says otherwise.</summary>
    internal double AcceptRate => Terms?.AcceptRate ?? 1;
}
