namespace Hsu.Planning;

// The inputs that go beyond the paper. None is required.
public readonly partial record struct PairInputs
{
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

    /// <inheritdoc cref="InputColumn.UnitCost"/>
    public double? UnitCost { get => this[InputColumn.UnitCost]; init => Set(InputColumn.UnitCost, value); }

    /// <inheritdoc cref="InputColumn.MinIntervalDays"/>
    public double? MinIntervalDays
    {
        get => this[InputColumn.MinIntervalDays];
        init => Set(InputColumn.MinIntervalDays, value);
    }

    /// <inheritdoc cref="InputColumn.MaxIntervalDays"/>
    public double? MaxIntervalDays
    {
        get => this[InputColumn.MaxIntervalDays];
        init => Set(InputColumn.MaxIntervalDays, value);
    }

    /// <inheritdoc cref="InputColumn.MaxBatchDays"/>
    public double? MaxBatchDays { get => this[InputColumn.MaxBatchDays]; init => Set(InputColumn.MaxBatchDays, value); }

    /// <inheritdoc cref="InputColumn.ServiceLevel"/>
    public double? ServiceLevel { get => this[InputColumn.ServiceLevel]; init => Set(InputColumn.ServiceLevel, value); }

    /// <inheritdoc cref="InputColumn.FillRate"/>
    public double? FillRate { get => this[InputColumn.FillRate]; init => Set(InputColumn.FillRate, value); }

    /// <inheritdoc cref="InputColumn.MinSafetyStock"/>
    public double? MinSafetyStock
    {
        get => this[InputColumn.MinSafetyStock];
        init => Set(InputColumn.MinSafetyStock, value);
    }

    /// <inheritdoc cref="InputColumn.DailyDemandSd"/>
    public double? DailyDemandSd
    {
        get => this[InputColumn.DailyDemandSd];
        init => Set(InputColumn.DailyDemandSd, value);
    }

    /// <inheritdoc cref="InputColumn.LeadTimeSdDays"/>
    public double? LeadTimeSdDays
    {
        get => this[InputColumn.LeadTimeSdDays];
        init => Set(InputColumn.LeadTimeSdDays, value);
    }

    /// <inheritdoc cref="InputColumn.BackorderCost"/>
    public double? BackorderCost
    {
        get => this[InputColumn.BackorderCost];
        init => Set(InputColumn.BackorderCost, value);
    }

    /// <inheritdoc cref="InputColumn.ChangeThreshold"/>
    public double? ChangeThreshold
    {
        get => this[InputColumn.ChangeThreshold];
        init => Set(InputColumn.ChangeThreshold, value);
    }

    /// <inheritdoc cref="InputColumn.CurrentDeliveryQty"/>
    public double? CurrentDeliveryQty
    {
        get => this[InputColumn.CurrentDeliveryQty];
        init => Set(InputColumn.CurrentDeliveryQty, value);
    }

    /// <inheritdoc cref="InputColumn.CurrentDeliveries"/>
    public double? CurrentDeliveries
    {
        get => this[InputColumn.CurrentDeliveries];
        init => Set(InputColumn.CurrentDeliveries, value);
    }

    /// <inheritdoc cref="InputColumn.DemandShare"/>
    public double? DemandShare { get => this[InputColumn.DemandShare]; init => Set(InputColumn.DemandShare, value); }

    /// <inheritdoc cref="InputColumn.MaxSafetyDays"/>
    public double? MaxSafetyDays
    {
        get => this[InputColumn.MaxSafetyDays];
        init => Set(InputColumn.MaxSafetyDays, value);
    }

    /// <inheritdoc cref="InputColumn.CurrentReorderPoint"/>
    public double? CurrentReorderPoint
    {
        get => this[InputColumn.CurrentReorderPoint];
        init => Set(InputColumn.CurrentReorderPoint, value);
    }
}
