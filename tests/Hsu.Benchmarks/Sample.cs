namespace Hsu.Benchmarks;

/// <summary>Repeated measurements of one thing.</summary>
internal sealed class Sample(string unit, string format = "N2")
{
    private readonly List<double> values = [];

    public double Median => values.Order().ElementAt(values.Count / 2);

    public void Add(double value) => values.Add(value);

    public override string ToString() => $"{Show(Median)} {unit} ({Show(values.Min())} to {Show(values.Max())})";

    private string Show(double value) => value.ToString(format, System.Globalization.CultureInfo.InvariantCulture);
}
