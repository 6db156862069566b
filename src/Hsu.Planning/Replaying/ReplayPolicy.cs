namespace Hsu.Planning;

/// <summary>A way of ordering that a replay tries. The default is Hsu's plans, with the inputs as they are.</summary>
public readonly record struct ReplayPolicy
{
    /// <summary>Orders <c>current_delivery_qty</c> at <c>current_reorder_point</c>, as the ERP does today.</summary>
    public static ReplayPolicy Current { get; } = new() { IsCurrent = true };

    /// <summary>Whether this is <see cref="Current"/>.</summary>
    public bool IsCurrent { get; private init; }

    /// <summary>The input that every pair is given another value for, if any.</summary>
    public InputColumn? Column { get; private init; }

    /// <summary>The value of <see cref="Column"/>.</summary>
    public double? Value { get; private init; }

    /// <summary>Hsu's plans, with one input set to this value for every pair.</summary>
    public static ReplayPolicy Varying(InputColumn column, double value) => new() { Column = column, Value = value };
}
