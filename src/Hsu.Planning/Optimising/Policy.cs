namespace Hsu.Planning;

/// <summary>(n, Q): a batch made of this many deliveries of this size.</summary>
/// <param name="Deliveries">n.</param>
/// <param name="Quantity">Q, in units before screening.</param>
public readonly record struct Policy(int Deliveries, double Quantity);
