using System.Text;
using Hsu.Data;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Tests.Commands;

public class TextTableTests
{
    [Fact]
    public async Task One_very_long_name_is_printed_whole_and_pads_no_other_row()
    {
        string name = new('x', 300);

        Assert.Equal(
            $"name  count\n----  -----\nnut       1\n{name}      2\nbolt      3\n",
            await TextAsync([["nut", 1], [name, 2], ["bolt", 3]]));
    }

    [Fact]
    public async Task An_optional_column_is_left_out_only_where_no_row_can_have_a_value()
    {
        object?[] without = ["nut", null];

        Assert.Equal("name\n----\nnut\n", await TextAsync([without]));
        Assert.EndsWith("\nbolt  7\n", await TextAsync([.. Enumerable.Repeat(without, 1000), ["bolt", 7]]));
    }

    private static async Task<string> TextAsync(object?[][] rows)
    {
        using var output = new MemoryStream();
        await TextTable.WriteAsync(
            new RowSet(["name", "count"], rows.ToAsyncEnumerable()) { Optional = ["count"] }, output, default);
        return Encoding.UTF8.GetString(output.ToArray());
    }
}
