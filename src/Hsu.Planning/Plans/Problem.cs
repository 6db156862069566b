namespace Hsu.Planning;

/// <summary>Why a pair cannot be planned.</summary>
/// <param name="Code">One of <see cref="ProblemCode"/>.</param>
/// <param name="Message">The field, its value, the rule and the remedy, in English.</param>
public sealed record Problem(string Code, string Message)
{
    internal static Problem Invalid(string message) => new(ProblemCode.InvalidValue, message);
}
