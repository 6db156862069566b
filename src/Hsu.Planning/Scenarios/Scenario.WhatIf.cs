namespace Hsu.Planning;

// Changing one column at a time.
public readonly partial record struct Scenario
{
    /// <summary>
    /// A copy with one column changed. Null brings back its default, and defaults that are multiples of the column
    /// move with it. A value overrules the records: a demand scales the forecast's months, a spread of demand replaces
    /// the forecast's, and a lead time that of the lots. A quality column replaces that one figure of
    /// <see cref="Quality"/>, with 0 for a null that has no default, and the quality then counts as stated. The other
    /// four stay, so a new mean keeps its deviation.
    /// </summary>
    public Scenario With(InputColumn column, double? value)
    {
        if (column.IsQuality)
        {
            return WithQuality(column, value ?? defaults.Fill(inputs.With(column, null))[column]);
        }

        var changed = Overruled(column, value) with { Inputs = inputs.With(column, value) };
        return Quality == Quality.StatedIn(Resolved)
            ? changed with { Quality = Quality.StatedIn(changed.Resolved) }
            : changed;
    }

    private static InputColumn PartnerOf(InputColumn column) =>
        column == InputColumn.DefectRate ? InputColumn.DefectRateSd
        : column == InputColumn.DefectRateSd ? InputColumn.DefectRate
        : column == InputColumn.FalseRejectRate ? InputColumn.FalseRejectRateSd
        : column == InputColumn.FalseRejectRateSd ? InputColumn.FalseRejectRate
        : column;

    /// <summary>Makes the forecast or the lots give way to a value. An empty column overrules nothing.</summary>
    private Scenario Overruled(InputColumn column, double? value) => (Months, LotsLeadTime, value) switch
    {
        (_, _, null) when column == InputColumn.AnnualDemand => this with { Months = WithoutOwnDemand() },
        ({ } months, _, { } annual) when column == InputColumn.AnnualDemand =>
            this with { Months = months.ScaledTo(annual) },
        ({ DailySd: not null } months, _, _) when column == InputColumn.DailyDemandSd =>
            this with { Months = months.WithDailySd(value) },
        (_, { } lots, not null) when column == InputColumn.LeadTimeDays =>
            this with { LotsLeadTime = lots with { Days = null } },
        (_, { } lots, not null) when column == InputColumn.LeadTimeSdDays =>
            this with { LotsLeadTime = lots with { SdDays = null } },
        _ => this,
    };

    /// <summary>What a run would plan by if the pair stated no demand. Even a short history may count.</summary>
    private MonthlyDemand? WithoutOwnDemand() => ItemFacts.Forecast
        ?.For(defaults.Fill(inputs.With(InputColumn.AnnualDemand, null)).AnnualDemand)
        ?.WithDailySd(Months?.GivenDailySd);

    private Scenario WithQuality(InputColumn column, double? value)
    {
        var before = this;
        var quality = new Quality(
            Rate(InputColumn.DefectRate),
            Rate(InputColumn.DefectRateSd),
            Rate(InputColumn.FalseRejectRate),
            Rate(InputColumn.FalseRejectRateSd),
            Rate(InputColumn.FalseAcceptRate),
            Quality.Source == QualitySource.None && column != InputColumn.DefectRate
                ? QualitySource.None
                : QualitySource.Stated);

        // The rules check a stated mean against its stated deviation, so the two must be the ones in use.
        var partner = PartnerOf(column);
        var own = inputs.With(column, Rate(column)).With(partner, Rate(partner));
        return this with { Inputs = own, Quality = quality };

        double Rate(InputColumn wanted) => (wanted == column ? value : before[wanted]) ?? 0;
    }
}
