namespace Hsu.Data.Files;

/// <summary>A file is refused, and nothing of it is stored. Tell the user with a <see cref="Wording"/>.</summary>
public sealed class RefusalException(Finding reason, Exception? cause = null) : UsageException(reason.Code, cause)
{
    public Finding Reason => reason;

    /// <summary>The faults nearest the file's top. There are none where the reason says it all.</summary>
    public IReadOnlyList<Finding> Faults { get; init; } = [];

    public IReadOnlyList<Finding> Warnings { get; init; } = [];

    public IReadOnlyList<Finding> Notices { get; init; } = [];

    public override string Message => string.Join('\n', Wording.ForLogs.Lines(this));
}
