namespace Hsu.Planning;

/// <summary>
/// All that the estimator needs from a pair's lots. These are plain sums, so a database can produce them; without
/// one, start from <c>default</c> and <see cref="Add"/> each lot.
/// </summary>
/// <param name="Rejects">Rejected units, over every lot.</param>
/// <param name="FalseRejects">Rejects found good on re-test, over the lots where that count is known.</param>
/// <param name="RejectedWhereRetested">Σ rejected, over those same lots.</param>
/// <param name="Returned">Σ returned, over the lots where that count is known.</param>
/// <param name="ReceivedWhereReturnsKnown">Σ received, over those same lots.</param>
public readonly record struct InspectionTotals(
    ShareTotals Rejects,
    ShareTotals FalseRejects,
    double RejectedWhereRetested,
    double Returned,
    double ReceivedWhereReturnsKnown)
{
    /// <summary>The number of lots.</summary>
    public long Lots => Rejects.Lots;

    /// <summary>These totals with one more lot. A null count is unknown, which is not the same as 0.</summary>
    public InspectionTotals Add(
        double received, double rejected, double? falseRejects = null, double? returned = null) =>
        new(
            Rejects.Add(received, rejected),
            falseRejects is { } known ? FalseRejects.Add(received, known) : FalseRejects,
            RejectedWhereRetested + (falseRejects is null ? 0 : rejected),
            Returned + (returned ?? 0),
            ReceivedWhereReturnsKnown + (returned is null ? 0 : received));
}
