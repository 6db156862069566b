namespace Hsu.Data.Changes;

/// <summary>One thing that a plan rests on, with its value before and after as text. A null value is null.</summary>
public sealed record Difference(string Name, string? Old, string? New);
