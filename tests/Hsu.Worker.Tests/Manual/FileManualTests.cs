using Hsu.Data.Files;
using Hsu.Data.Inputs;
using Hsu.Worker.Pages.Upload;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Tests.Manual;

public sealed class FileManualTests
{
    private static readonly string Files = ManualPage.Text("files.md");

    [Fact]
    public void Each_input_table_has_a_row_with_the_columns_that_it_needs() => Assert.All(InputTables.All, table =>
    {
        string row = Assert.Single(
            Files.Split('\n'), line => line.StartsWith($"| `{table.CommandName}` |", StringComparison.Ordinal));
        Assert.All(
            table.Columns.Skip(table.NamesPairs ? 3 : 0).Where(column => column.IsRequired),
            column => Assert.Contains($"`{column}`", row));
    });

    [Fact]
    public void Each_choice_is_described_as_an_option_and_beside_its_control() => Assert.All(
        Enum.GetValues<Choice>().Except([Choice.Strict]), choice =>
        {
            string option = $"`{TerminalWording.Option(choice)}";
            Assert.Contains(option, Files);
            Assert.Contains(
                ManualPage.Text("upload.md").Split('\n'), row => row.Contains(choice.Label()) && row.Contains(option));
        });
}
