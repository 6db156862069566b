namespace Hsu.Planning;

/// <summary>A purchase line that has not arrived.</summary>
/// <param name="OrderRef">The order's number. Null for the undated <c>on_order</c> of a count.</param>
/// <param name="DueOn">The day that it was promised for. Null where none is known.</param>
/// <param name="Qty">The units, before screening.</param>
public readonly record struct OpenOrder(string? OrderRef, DateOnly? DueOn, double Qty)
{
    /// <summary>When a schedule that starts on a day expects it: at once, if it is overdue or has no date.</summary>
    public DateOnly ArrivesOn(DateOnly asOf) => DueOn is { } due && due > asOf ? due : asOf;
}
