using Hsu.Data.Files;

namespace Hsu.Worker.Pages.Upload;

/// <summary>What the reader says about a file.</summary>
/// <param name="Refusal">Null where the file can be stored.</param>
internal sealed record Remarks(
    Finding? Refusal, IReadOnlyList<Finding> Faults, IReadOnlyList<Finding> Warnings, IReadOnlyList<Finding> Notices)
{
    /// <summary>Whether a warning suggests a broken feed, which the user must confirm apart from storing it.</summary>
    public bool NeedsConfirmation => Warnings.Any(warning => warning.NeedsConfirmation);

    /// <summary>Whether a remedy is to type a value for the column.</summary>
    public bool AsksFor(Column column) => Faults.Concat(Warnings).Concat(Notices).SelectMany(each => each.Remedies)
        .Any(remedy => remedy is Remedy.SetValue set && set.Column.Name == column.Name);

    public static Remarks Of(RefusalException refusal) =>
        new(refusal.Reason, refusal.Faults, refusal.Warnings, refusal.Notices);

    /// <summary>The faults, with those together that differ only in their line and values.</summary>
    public IEnumerable<Finding[]> FaultsByKind() => Faults
        .GroupBy(fault => (fault.Code, fault.Place?.Columns is [var column, ..] ? column : null))
        .Select(same => same.ToArray());
}
