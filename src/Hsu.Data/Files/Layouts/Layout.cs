using Hsu.Data.Files.Histories;

namespace Hsu.Data.Files;

/// <summary>A kind of file: the columns that it may have, and the rules that a row obeys by itself.</summary>
public abstract class Layout
{
    /// <param name="columns">The keys first, and the stand-ins last.</param>
    private protected Layout(string name, params Column[] columns)
    {
        (Name, Readable) = (name, columns);
        Columns = Array.FindAll(columns, column => column is { StandsFor: null, IsStored: true });
        Keys = [.. Columns.Where(column => column.IsKey)];
    }

    /// <summary>The name of the table in the schema <c>hsu</c>, such as <c>open_orders</c>.</summary>
    public string Name { get; }

    /// <summary>The columns that are stored and exported. The keys come first.</summary>
    public IReadOnlyList<Column> Columns { get; }

    /// <summary>The columns that a title can be read as: those that are stored, and then their stand-ins.</summary>
    public IReadOnlyList<Column> Readable { get; }

    /// <summary>The columns that together name a row of a file.</summary>
    public IReadOnlyList<Column> Keys { get; }

    /// <summary>What such a file is, with its article: "a receiving log".</summary>
    public abstract string Content { get; }

    /// <summary>Whether rows with the same key may be added up, as the bins of a count may.</summary>
    public virtual bool CanBeSummed => false;

    /// <summary>Whether it holds quantities by item and period.</summary>
    public bool IsHistory => History is not null;

    /// <summary>The other kinds of file, by whose titles a file of the wrong kind is known.</summary>
    internal IReadOnlyList<Layout> Others { get; set; } = [];

    /// <summary>Null unless its files are histories, whose periods may stand in rows or in columns.</summary>
    internal virtual HistoryLayout? History => null;

    /// <summary>The columns that are written with every row, so that a file without one has it empty.</summary>
    internal virtual IReadOnlyList<Column> Implied => [];

    /// <summary>Columns of which a row must fill at least one.</summary>
    internal virtual IReadOnlyList<Column> OneOf => [];

    /// <summary>Whether a file that has nothing but the keys makes sense.</summary>
    internal virtual bool MayBeKeysAlone => false;

    /// <summary>Whether a row may leave every key empty, and then holds for all names.</summary>
    internal bool MayHaveNoKey => !Keys.Any(key => key.IsRequired);

    public Column? Find(string name) => Readable.FirstOrDefault(column => column.Name == name);

    public override string ToString() => Name;

    /// <summary>Says why a header is that of something else, which would load without a fault but do harm.</summary>
    /// <param name="hasTitle">Tells whether the header has a title.</param>
    internal virtual Finding? RefuseTitles(Func<string, bool> hasTitle) => null;

    /// <summary>
    /// Takes a row whose every cell could be read. It turns stand-ins into the columns that are stored, refuses what
    /// the table's constraints would, and doubts what is likely wrong.
    /// </summary>
    internal virtual void CheckRow(RowValues row)
    {
    }
}
