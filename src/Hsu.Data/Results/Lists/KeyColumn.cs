using System.Globalization;

namespace Hsu.Data.Results;

/// <summary>One of the columns that together identify a row of a view. It is never null.</summary>
public sealed record KeyColumn
{
    private KeyColumn(string name, string sqlType) => (Name, SqlType) = (name, sqlType);

    public static KeyColumn PairId { get; } = Whole("pair_id");

    public string Name { get; }

    public string SqlType { get; }

    internal static KeyColumn Whole(string name) => new(name, "bigint");

    internal static KeyColumn Date(string name) => new(name, "date");

    internal static KeyColumn Text(string name) => new(name, "text");

    internal static string Print(object? value) => value is DateOnly date ? $"{date:O}" : $"{value}";

    /// <summary>The typed value as PostgreSQL reads it, or null where this column cannot hold it.</summary>
    internal string? Read(string text) => SqlType switch
    {
        "bigint" => long.TryParse(text, CultureInfo.InvariantCulture, out long number) ? Print(number) : null,
        "date" => TypedDate.Read(text) is { } date ? Print(date) : null,
        _ => text.Contains('\0') ? null : text,
    };
}
