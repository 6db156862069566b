namespace Hsu.Worker.Demo;

/// <summary>A vendor of the demo's company, with the plant that it supplies and its usual terms.</summary>
/// <param name="FreightCost">Of one more line on a truck, where it has <see cref="Trucks"/>.</param>
internal sealed record Supplier(string Name, string Plant, int LeadDays, double SetupCost, double FreightCost)
{
    /// <summary>Its row of <c>hsu.lanes</c>. Without one, each delivery comes by itself.</summary>
    public (string Weekdays, double Cost, int? EveryWeeks, double? MinValue)? Trucks { get; init; }

    public double DefectRate { get; init; } = 0.01;

    public string Currency => Plant == Company.Bremen ? "EUR" : "USD";
}
