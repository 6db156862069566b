using Hsu.Data.Files.Sources;
using static Hsu.Data.Files.Headers.ColumnMap;

namespace Hsu.Data.Files.Headers;

/// <summary>One cell of a file's header.</summary>
/// <param name="Text">As the file has it. It may be empty.</param>
/// <param name="Key">What its column is looked up by: the text, or its position where the map gives that.</param>
/// <param name="MapTitle">What a map must call it: the key, or its position where the key is empty or repeated.</param>
internal sealed record Heading(int Index, string Text, string Key, string MapTitle)
{
    public static Heading[] Of(SourceRow header, ColumnMap map)
    {
        string[] keys = [.. map.Retitled(header).Cells.Take(FileLimits.Columns).Select(cell => cell.Text)];
        var counts = keys.CountBy(Title.Key).ToDictionary();
        return [.. keys.Select((key, i) => new Heading(i, header[i].Text, key, IsUnique(key) ? key : Position(i)))];

        bool IsUnique(string key) => key != "" && counts[Title.Key(key)] == 1;
    }

    public Field As(Column column) => new(column, Index, Text.Length > 0 ? Text : MapTitle) { MapTitle = MapTitle };
}
