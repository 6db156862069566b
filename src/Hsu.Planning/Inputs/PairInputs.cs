using System.Runtime.CompilerServices;

namespace Hsu.Planning;

/// <summary>
/// The numbers of one product, vendor and buyer, unchecked: any of them may be null, negative or NaN.
/// <see cref="Planner"/> says what is wrong with them.
/// </summary>
public readonly record struct PairInputs
{
    private readonly Values values;

    /// <summary>Takes values in the order of <see cref="InputColumn.All"/>. Columns past the last are null.</summary>
    /// <exception cref="ArgumentException">There are more values than columns.</exception>
    public PairInputs(ReadOnlySpan<double?> values) => values.CopyTo(this.values);

    /// <inheritdoc cref="InputColumn.AnnualDemand"/>
    public double? AnnualDemand { get => this[InputColumn.AnnualDemand]; init => Set(InputColumn.AnnualDemand, value); }

    /// <inheritdoc cref="InputColumn.ProductionRate"/>
    public double? ProductionRate
    {
        get => this[InputColumn.ProductionRate];
        init => Set(InputColumn.ProductionRate, value);
    }

    /// <inheritdoc cref="InputColumn.ScreeningRate"/>
    public double? ScreeningRate
    {
        get => this[InputColumn.ScreeningRate];
        init => Set(InputColumn.ScreeningRate, value);
    }

    /// <inheritdoc cref="InputColumn.SetupCost"/>
    public double? SetupCost { get => this[InputColumn.SetupCost]; init => Set(InputColumn.SetupCost, value); }

    /// <inheritdoc cref="InputColumn.OrderCost"/>
    public double? OrderCost { get => this[InputColumn.OrderCost]; init => Set(InputColumn.OrderCost, value); }

    /// <inheritdoc cref="InputColumn.FreightCost"/>
    public double? FreightCost { get => this[InputColumn.FreightCost]; init => Set(InputColumn.FreightCost, value); }

    /// <inheritdoc cref="InputColumn.VendorHoldingCost"/>
    public double? VendorHoldingCost
    {
        get => this[InputColumn.VendorHoldingCost];
        init => Set(InputColumn.VendorHoldingCost, value);
    }

    /// <inheritdoc cref="InputColumn.BuyerHoldingCost"/>
    public double? BuyerHoldingCost
    {
        get => this[InputColumn.BuyerHoldingCost];
        init => Set(InputColumn.BuyerHoldingCost, value);
    }

    /// <inheritdoc cref="InputColumn.InspectionCost"/>
    public double? InspectionCost
    {
        get => this[InputColumn.InspectionCost];
        init => Set(InputColumn.InspectionCost, value);
    }

    /// <inheritdoc cref="InputColumn.DefectCost"/>
    public double? DefectCost { get => this[InputColumn.DefectCost]; init => Set(InputColumn.DefectCost, value); }

    /// <inheritdoc cref="InputColumn.FalseRejectCost"/>
    public double? FalseRejectCost
    {
        get => this[InputColumn.FalseRejectCost];
        init => Set(InputColumn.FalseRejectCost, value);
    }

    /// <inheritdoc cref="InputColumn.BuyerPostSaleCost"/>
    public double? BuyerPostSaleCost
    {
        get => this[InputColumn.BuyerPostSaleCost];
        init => Set(InputColumn.BuyerPostSaleCost, value);
    }

    /// <inheritdoc cref="InputColumn.VendorPostSaleCost"/>
    public double? VendorPostSaleCost
    {
        get => this[InputColumn.VendorPostSaleCost];
        init => Set(InputColumn.VendorPostSaleCost, value);
    }

    /// <inheritdoc cref="InputColumn.DefectRate"/>
    public double? DefectRate { get => this[InputColumn.DefectRate]; init => Set(InputColumn.DefectRate, value); }

    /// <inheritdoc cref="InputColumn.DefectRateSd"/>
    public double? DefectRateSd { get => this[InputColumn.DefectRateSd]; init => Set(InputColumn.DefectRateSd, value); }

    /// <inheritdoc cref="InputColumn.FalseRejectRate"/>
    public double? FalseRejectRate
    {
        get => this[InputColumn.FalseRejectRate];
        init => Set(InputColumn.FalseRejectRate, value);
    }

    /// <inheritdoc cref="InputColumn.FalseRejectRateSd"/>
    public double? FalseRejectRateSd
    {
        get => this[InputColumn.FalseRejectRateSd];
        init => Set(InputColumn.FalseRejectRateSd, value);
    }

    /// <inheritdoc cref="InputColumn.FalseAcceptRate"/>
    public double? FalseAcceptRate
    {
        get => this[InputColumn.FalseAcceptRate];
        init => Set(InputColumn.FalseAcceptRate, value);
    }

    /// <inheritdoc cref="InputColumn.PackSize"/>
    public double? PackSize { get => this[InputColumn.PackSize]; init => Set(InputColumn.PackSize, value); }

    /// <inheritdoc cref="InputColumn.MinDeliveryQty"/>
    public double? MinDeliveryQty
    {
        get => this[InputColumn.MinDeliveryQty];
        init => Set(InputColumn.MinDeliveryQty, value);
    }

    /// <inheritdoc cref="InputColumn.MaxDeliveryQty"/>
    public double? MaxDeliveryQty
    {
        get => this[InputColumn.MaxDeliveryQty];
        init => Set(InputColumn.MaxDeliveryQty, value);
    }

    /// <inheritdoc cref="InputColumn.MaxBatchQty"/>
    public double? MaxBatchQty { get => this[InputColumn.MaxBatchQty]; init => Set(InputColumn.MaxBatchQty, value); }

    /// <inheritdoc cref="InputColumn.MaxDeliveries"/>
    public double? MaxDeliveries
    {
        get => this[InputColumn.MaxDeliveries];
        init => Set(InputColumn.MaxDeliveries, value);
    }

    /// <inheritdoc cref="InputColumn.LeadTimeDays"/>
    public double? LeadTimeDays { get => this[InputColumn.LeadTimeDays]; init => Set(InputColumn.LeadTimeDays, value); }

    /// <summary>The value of one column, or null where it is not stated.</summary>
    public double? this[InputColumn column] => values[column.Index];

    /// <summary>A copy with one column changed.</summary>
    public PairInputs With(InputColumn column, double? value)
    {
        var copy = values;
        copy[column.Index] = value;
        return new PairInputs(copy);
    }

    /// <inheritdoc/>
    public bool Equals(PairInputs other) => ((ReadOnlySpan<double?>)values).SequenceEqual(other.values);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(AnnualDemand, ProductionRate, SetupCost, FreightCost);

    // Only init accessors call this, so the value is still under construction.
    private void Set(InputColumn column, double? value) => Unsafe.AsRef(in values)[column.Index] = value;

    [InlineArray(InputColumn.Count)]
    private struct Values
    {
        private double? first;
    }
}
