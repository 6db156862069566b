namespace Hsu.Data;

/// <summary>The old and the new value of a column or a figure, as text that no culture affects.</summary>
public sealed record ValueChange(string Name, string? Old, string? New);
