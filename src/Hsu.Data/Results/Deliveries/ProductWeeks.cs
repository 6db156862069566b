namespace Hsu.Data.Results;

/// <summary>One pair's row in a vendor's schedule.</summary>
public sealed class ProductWeeks(string product, string buyer, bool isStale, int weeks)
{
    private readonly double[] open = new double[weeks], proposed = new double[weeks];
    private readonly List<(int Number, int Week, DateOnly? StartOn)> batches = [];

    public string Product => product;

    public string Buyer => buyer;

    public bool IsStale => isStale;

    /// <summary>The units of each week that have been ordered.</summary>
    public IReadOnlyList<double> Open => open;

    /// <summary>The units of each week that are only planned.</summary>
    public IReadOnlyList<double> Proposed => proposed;

    /// <summary>Each new batch, with the week of its first delivery and the day to start making it.</summary>
    public IReadOnlyList<(int Number, int Week, DateOnly? StartOn)> Batches => batches;

    internal void Add(int week, double qty, bool isOpen, int? batch, DateOnly? startOn)
    {
        (isOpen ? open : proposed)[week] += qty;
        if (batch > (batches.Count > 0 ? batches[^1].Number : 0))
        {
            batches.Add((batch.Value, week, startOn));
        }
    }
}
