namespace Hsu.Planning;

/// <summary>All that a plan rests on, in a form that can be changed one column at a time to ask "what if".</summary>
/// <param name="Inputs">The pair's numbers.</param>
/// <param name="Quality">The quality to plan with, stated or estimated.</param>
public readonly record struct Scenario(PairInputs Inputs, Quality Quality)
{
    /// <summary>The value that planning uses: for the five quality columns, the one in <see cref="Quality"/>.</summary>
    public double? this[InputColumn column] =>
        column == InputColumn.DefectRate ? Quality.DefectRate
        : column == InputColumn.DefectRateSd ? Quality.DefectRateSd
        : column == InputColumn.FalseRejectRate ? Quality.FalseRejectRate
        : column == InputColumn.FalseRejectRateSd ? Quality.FalseRejectRateSd
        : column == InputColumn.FalseAcceptRate ? Quality.FalseAcceptRate
        : Inputs[column];

    /// <summary>The plan, or the reason that there is none.</summary>
    public PlanResult Plan() => Planner.Plan(Inputs, Quality);

    /// <summary>
    /// A copy with one column changed. A quality column replaces that one figure of <see cref="Quality"/>, with 0 for
    /// null, and the quality then counts as stated. The other four stay, so a new mean keeps its deviation.
    /// </summary>
    public Scenario With(InputColumn column, double? value)
    {
        if (column.Kind != InputKind.Fraction)
        {
            return this with { Inputs = Inputs.With(column, value) };
        }

        var before = this;
        var quality = new Quality(
            Figure(InputColumn.DefectRate),
            Figure(InputColumn.DefectRateSd),
            Figure(InputColumn.FalseRejectRate),
            Figure(InputColumn.FalseRejectRateSd),
            Figure(InputColumn.FalseAcceptRate),
            Quality.Source == QualitySource.None && column != InputColumn.DefectRate
                ? QualitySource.None
                : QualitySource.Stated);

        // The rules check a stated mean against its stated deviation, so the two must be the ones in use.
        var partner = PartnerOf(column);
        return new Scenario(Inputs.With(column, Figure(column)).With(partner, Figure(partner)), quality);

        double Figure(InputColumn wanted) => (wanted == column ? value : before[wanted]) ?? 0;
    }

    private static InputColumn PartnerOf(InputColumn column) =>
        column == InputColumn.DefectRate ? InputColumn.DefectRateSd
        : column == InputColumn.DefectRateSd ? InputColumn.DefectRate
        : column == InputColumn.FalseRejectRate ? InputColumn.FalseRejectRateSd
        : column == InputColumn.FalseRejectRateSd ? InputColumn.FalseRejectRate
        : column;
}
