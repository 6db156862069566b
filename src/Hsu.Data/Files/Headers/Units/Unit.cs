namespace Hsu.Data.Files.Headers;

/// <summary>What a file's numbers are in, and how they become those of their column.</summary>
/// <param name="Shift">A power of ten. It moves the decimal mark, where dividing could miss the nearest double.</param>
internal sealed record Unit(string Name, int Shift = 0, double Times = 1, double Over = 1)
{
    /// <summary>The column's own, which needs no conversion.</summary>
    public static readonly Unit Own = new("");

    public static readonly Unit Percent = new("%", -2);
    public static readonly Unit PerMille = new("‰", -3);
    public static readonly Unit PerMillion = new("ppm", -6);

    /// <summary>The word for a ledger in which what goes out is negative.</summary>
    public const string NegatedName = "negated";

    /// <summary>The conversion in words.</summary>
    public string Rule => (Times, Over) switch
    {
        (-1, 1) => "the sign is reversed",
        (1, 1) => $"divided by {Math.Pow(10, -Shift):N0}",
        (1, _) => $"divided by {Over:N0}",
        (_, 1) => $"times {Times:N0}",
        _ => $"times {Times:N0}/{Over:N0}",
    };

    public Unit Negated() => this with { Name = this == Own ? NegatedName : $"{Name}, {NegatedName}", Times = -Times };
}
