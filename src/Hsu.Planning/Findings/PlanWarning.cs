namespace Hsu.Planning;

/// <summary>A doubt about a plan that is published all the same.</summary>
/// <param name="Code">One of <see cref="WarningCode"/>.</param>
/// <param name="Message">The figure and the remedy, in English.</param>
public sealed record PlanWarning(string Code, string Message);
