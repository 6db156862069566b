namespace Hsu.Data;

/// <summary>Selects pairs by exact name. A null part matches every pair.</summary>
public sealed record PairFilter(string? Product = null, string? Vendor = null, string? Buyer = null)
{
    public static PairFilter All { get; } = new();

    public bool IsAll => this == All;

    /// <summary>The parts that are set, as column names and values.</summary>
    public IEnumerable<(string Column, string Value)> Parts =>
        from part in new (string Column, string? Value)[] { ("product", Product), ("vendor", Vendor), ("buyer", Buyer) }
        where part.Value is not null
        select (part.Column, part.Value!);

    /// <summary>A SQL condition that takes this record's properties as its parameters.</summary>
    /// <exception cref="UsageException">A name holds a character that PostgreSQL's text cannot.</exception>
    internal string Condition => Parts.FirstOrDefault(part => part.Value.Contains('\0')).Column is { } spoilt
        ? throw new UsageException($"{spoilt} holds a NUL character, which no name can. Remove it.")
        : ConditionOn(column => $"@{column}");

    public override string ToString() =>
        IsAll ? "all pairs" : string.Join(" and ", Parts.Select(part => $"{part.Column} \"{part.Value}\""));

    /// <summary>
    /// A SQL condition with only the parts that are set, so that PostgreSQL can pick the right index.
    /// </summary>
    internal string ConditionOn(Func<string, string> valueOf) =>
        IsAll ? "true" : string.Join(" and ", Parts.Select(part => $"{part.Column} = {valueOf(part.Column)}"));
}
