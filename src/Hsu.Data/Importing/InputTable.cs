using Hsu.Data.Files;

namespace Hsu.Data.Importing;

/// <summary>
/// A table that users fill: the kind of file that feeds it, and all that import, export, undo and rename must know of
/// it. What it does not override, they derive from its columns.
/// </summary>
/// <remarks>
/// Triggers, which the table's migration creates, make the pairs of a written row due and keep what undo needs. So a
/// table's own SQL, and anyone else's, needs no code for either.
/// </remarks>
public abstract class InputTable : Layout
{
    private protected InputTable(string name, params Column[] columns)
        : base(name, columns)
    {
    }

    /// <summary>The name as commands have it, such as <c>open-orders</c>.</summary>
    public string CommandName => Name.Replace('_', '-');

    /// <summary>What it holds, in one sentence.</summary>
    public abstract string Purpose { get; }

    /// <summary>
    /// Whether each row belongs to a pair. A file names it by product, vendor and buyer, which are the first three
    /// columns, and the table stores its <c>pair_id</c>.
    /// </summary>
    public virtual bool NamesPairs => false;

    /// <summary>Whether its rows are the pairs themselves.</summary>
    public virtual bool IsListOfPairs => false;

    /// <summary>Whether <see cref="ImportOptions.Complete"/> has a meaning for it.</summary>
    public virtual bool CanBeComplete => true;

    /// <summary>What becomes of a stored row that a complete file lacks, in one sentence.</summary>
    public virtual string WhenLeftOut => "A stored row that it lacks is removed.";

    /// <summary>The keys that are stored as they are, which those that name a pair are not.</summary>
    internal IEnumerable<Column> OwnKeys => Keys.Skip(NamesPairs ? 3 : 0);

    internal IEnumerable<Column> Values => Columns.Where(column => !column.IsKey);

    /// <summary>The columns of the unique constraint by which a file's row finds its stored row.</summary>
    internal IReadOnlyList<string> StoredKey =>
        [.. NamesPairs ? ["pair_id"] : Array.Empty<string>(), .. OwnKeys.Select(key => key.Name)];

    /// <summary>The columns by which undo knows a row again.</summary>
    internal virtual IReadOnlyList<string> Identity => StoredKey;

    /// <summary>Columns that no file has, and the SQL of what they get whenever an import writes a row.</summary>
    internal virtual IReadOnlyList<(string Column, string Sql)> Stamps => [];

    /// <summary>
    /// Whether a row's values are true only together, as a count and its date are. Undo then leaves a row alone once
    /// any of them has changed, where otherwise it goes value by value.
    /// </summary>
    internal virtual bool ValuesBelongTogether => false;

    /// <summary>A condition on the stored row t: it counts among those that a complete file must list.</summary>
    internal virtual string InUse => "true";

    /// <summary>The share of its buyers' stored rows that a complete file may lack without being doubted.</summary>
    internal virtual double UsualTurnover => 0.2;

    /// <summary>
    /// For a rename that makes the keys of two rows equal: SQL assignments that take the row f into the row t. Null
    /// lets the row that had the new name stand as it is.
    /// </summary>
    internal virtual string? Merge => null;

    /// <summary>
    /// SQL that gives one key to the rows which a rename would make <see cref="Clash"/>. It may use <c>@Column</c>,
    /// <c>@OldName</c> and <c>@NewName</c>.
    /// </summary>
    internal virtual string? BeforeMerge => null;

    internal virtual string ExportOrder => string.Join(", ", Keys.Select(key => $"{key} nulls first"));

    /// <summary>Whether a value of an exported row is a fraction, which from 1 up needs its percent sign.</summary>
    internal virtual bool IsFraction(Column column, object?[] row) => column.Kind == ColumnKind.Fraction;

    /// <summary>
    /// SQL: something else in the file's row f explains why this column differs from that of the stored row t. Such a
    /// row does not count towards a doubt of the feed.
    /// </summary>
    internal virtual string ExplainsMove(Column column) => "false";

    /// <summary>SQL: the stored row t has the key of the row f.</summary>
    internal string SameKey(string t, string f) => Same(StoredKey, t, f);

    /// <summary>SQL: the rows are equal in these columns. Arrays take nulls as equal, and still join by hash.</summary>
    internal string Same(IEnumerable<string> columns, string t, string f) => string.Join(" and ", columns.Select(name =>
        Find(name) is { IsRequired: false, IsNeededIfGiven: false } && !NamesPairs
            ? $"array[{t}.{name}] = array[{f}.{name}]"
            : $"{t}.{name} = {f}.{name}"));

    /// <summary>SQL: the two rows cannot both be stored. Undo brings no row back where another is in its way.</summary>
    internal virtual string Clash(string t, string f) => SameKey(t, f);

    /// <summary>
    /// Finds what storing <c>import_file</c> would do, and writes nothing: it sets <see cref="Staging.Summary"/>, adds
    /// faults and warnings, and hands the writes to <see cref="Staging.Then"/>. The usual way calls the hooks below in
    /// their order. A table that overrides it overrides <see cref="DescribeAsync"/> too.
    /// </summary>
    internal virtual Task CompareAsync(Staging staging) => Comparison.RunAsync(staging);

    /// <summary>Fills in vendors that <c>import_file</c> lacks. The rest get their item's only active one.</summary>
    internal virtual Task ChooseVendorsAsync(Staging staging) => Task.CompletedTask;

    /// <summary>Rewrites <c>import_file</c>, for instance by <see cref="Staging.SumRowsAsync"/>.</summary>
    internal virtual Task BeforeComparingAsync(Staging staging) => Task.CompletedTask;

    /// <summary>Finds faults in <c>import_rows</c>, which <see cref="ImportSql.Compare"/> describes.</summary>
    internal virtual Task AfterComparingAsync(Staging staging) => Task.CompletedTask;

    /// <summary>Deals with the stored rows that a complete file lacks. Usually they are removed.</summary>
    internal virtual async Task CompleteAsync(Staging staging)
    {
        await LeftOut.FindAsync(staging);
        await staging.RemoveAsync("table pg_temp.import_left_out");
    }

    /// <summary>Warns of what is doubtful beside the stored rows. The summary is known by now.</summary>
    internal virtual Task DoubtAsync(Staging staging) => Task.CompletedTask;

    internal virtual Task<ImportPreview> DescribeAsync(Staging staging) => Previewer.DescribeAsync(staging);

    /// <summary>Who lately changed the stored rows of these lines, where the table knows.</summary>
    internal virtual Task<List<RecentEdit>> RecentEditsAsync(Staging staging, long[] lines) =>
        Task.FromResult<List<RecentEdit>>([]);
}
