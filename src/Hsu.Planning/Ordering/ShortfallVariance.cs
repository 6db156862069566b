namespace Hsu.Planning;

/// <summary>σ²: how much the accepted stock can fall short over a lead time, by cause, in units squared.</summary>
internal readonly record struct ShortfallVariance(double Demand, double LeadTime, double Quality)
{
    public double Total => Demand + LeadTime + Quality;
}
