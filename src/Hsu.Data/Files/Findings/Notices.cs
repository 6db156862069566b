namespace Hsu.Data.Files;

/// <summary>The findings that do not refuse a file. Each is kept once, however often the file is read.</summary>
internal sealed class Notices
{
    private readonly OrderedDictionary<string, Finding> plain = [], warnings = [];

    /// <summary>What was left out, converted or assumed.</summary>
    public IReadOnlyList<Finding> Plain => plain.Values;

    /// <summary>What is doubtful.</summary>
    public IReadOnlyList<Finding> Warnings => warnings.Values;

    /// <param name="firstOnly">Drops it if another with its code is there, whatever their values.</param>
    public void Add(Finding notice, bool firstOnly = false) => plain.TryAdd(Key(notice, firstOnly), notice);

    /// <inheritdoc cref="Add(Finding, bool)"/>
    public void Warn(Finding warning, bool firstOnly = false) => warnings.TryAdd(Key(warning, firstOnly), warning);

    private static string Key(Finding finding, bool firstOnly) =>
        firstOnly ? finding.Code : Wording.ForLogs.Say(finding);
}
