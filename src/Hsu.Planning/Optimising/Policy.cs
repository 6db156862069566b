namespace Hsu.Planning;

/// <summary>(n, Q): a batch made of this many deliveries of this size.</summary>
internal readonly record struct Policy(int Deliveries, double Quantity);
