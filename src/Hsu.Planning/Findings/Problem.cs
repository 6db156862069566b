namespace Hsu.Planning;

/// <summary>Why a pair cannot be planned.</summary>
/// <param name="Code">One of <see cref="ProblemCode"/>.</param>
/// <param name="Message">The field, its value, the rule and the remedy, in English.</param>
public sealed record Problem(string Code, string Message)
{
    /// <summary>The inputs that the message names, the one most to blame first. Equality ignores them.</summary>
    public IReadOnlyList<InputColumn> Columns { get; init; } = [];

    /// <inheritdoc/>
    public bool Equals(Problem? other) => other is not null && Code == other.Code && Message == other.Message;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Code, Message);

    internal static Problem Of(string code, string message, params InputColumn[] columns) =>
        new(code, message) { Columns = columns };

    internal static Problem Invalid(string message, params InputColumn[] columns) =>
        Of(ProblemCode.InvalidValue, message, columns);
}
