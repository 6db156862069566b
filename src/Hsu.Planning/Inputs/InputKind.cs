namespace Hsu.Planning;

/// <summary>What sort of number an <see cref="InputColumn"/> holds.</summary>
public enum InputKind
{
    /// <summary>Units of the product, or units a year.</summary>
    Quantity,

    /// <summary>An amount in the pair's currency.</summary>
    Money,

    /// <summary>A probability or its standard deviation, as a fraction: 0.02 is 2%.</summary>
    Fraction,

    /// <summary>A whole number.</summary>
    Count,

    /// <summary>A duration in days.</summary>
    Days,
}
