using System.Security.Cryptography;
using Hsu.Planning;

namespace Hsu.Data.Tests.Schema;

public sealed class SchemaTests : DatabaseTest
{
    [Fact]
    public async Task The_public_schema_is_the_committed_one() => CommittedSnapshot.Verify(
        "db/public-schema.txt",
        string.Join('\n', await Db.QueryAsync<string>(
            File.ReadAllText(Repository.PathOf("tests/Hsu.Data.Tests/Schema/describe_schema.sql")))));

    [Fact]
    public void No_migration_is_edited() => CommittedSnapshot.Verify(
        "db/migrations.sha256",
        string.Join(
            '\n', Directory.GetFiles(Repository.PathOf("db/migrations")).Order(StringComparer.Ordinal).Select(file =>
            $"{Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(file)))}  " +
            $"migrations/{Path.GetFileName(file)}")));

    [Fact]
    public async Task Every_public_column_has_a_comment_and_a_plain_type()
    {
        var columns = await Db.QueryAsync<(string Name, string Type, string? Comment)>(
            """
            select table_name || '.' || column_name, data_type::text,
                   col_description(('hsu.' || table_name)::regclass, ordinal_position)
            from information_schema.columns where table_schema = 'hsu'
            """);
        string[] plain =
            ["text", "boolean", "integer", "bigint", "double precision", "date", "timestamp with time zone"];

        Assert.NotEmpty(columns);
        Assert.All(
            columns, column => Assert.True(column.Comment is not null && plain.Contains(column.Type), column.Name));
    }

    [Fact]
    public async Task The_numbers_of_a_pair_are_the_input_columns() => Assert.Equal(
        InputColumn.All.Select(column => column.Name),
        await Db.QueryAsync<string>(
            """
            select column_name::text from information_schema.columns
            where (table_schema, table_name) = ('hsu', 'pairs') and data_type in ('double precision', 'integer')
            order by ordinal_position
            """));
}
