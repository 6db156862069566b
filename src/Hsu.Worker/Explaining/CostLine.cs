namespace Hsu.Worker.Explaining;

/// <summary>One part of the yearly cost, under the plan and under the independent baseline.</summary>
internal sealed record CostLine(string Name, double Planned, double Independent)
{
    public double Saving => Independent - Planned;
}
