namespace Hsu.Planning;

/// <summary>All closures, ready to be looked up by vendor and buyer.</summary>
public sealed class ClosedDays(IEnumerable<Closure> closures)
{
    private readonly ILookup<(string?, string?), Closure> byNames =
        closures.ToLookup(closure => (closure.Vendor, closure.Buyer));

    /// <summary>Whether there is no closure at all.</summary>
    public bool IsEmpty => byNames.Count == 0;

    /// <summary>Every closure that stops this vendor's deliveries to this buyer.</summary>
    public IEnumerable<Closure> For(string vendor, string buyer) =>
        [.. byNames[(vendor, buyer)], .. byNames[(vendor, null)], .. byNames[(null, buyer)], .. byNames[(null, null)]];
}
