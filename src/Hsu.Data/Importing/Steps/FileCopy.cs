using NpgsqlTypes;

namespace Hsu.Data.Importing;

/// <summary>Sends the rows of a file that can be read to the temporary table <c>import_file</c>.</summary>
internal static class FileCopy
{
    /// <summary>A date goes as its count of days from here, since Npgsql would send 9999-12-31 as infinity.</summary>
    private static readonly int Epoch = new DateOnly(2000, 1, 1).DayNumber;

    public static async Task RunAsync(Staging staging, Action<long>? progress)
    {
        await staging.ExecuteAsync(
            $"select set_config('hsu.today', @today, true); {staging.Sql.Create}",
            new { today = $"{staging.File.Options.Today:O}" });
        await CopyAsync(staging, progress, staging.Cancel);
        await staging.ExecuteAsync("analyze pg_temp.import_file");
    }

    private static async Task CopyAsync(Staging staging, Action<long>? progress, CancellationToken cancel)
    {
        await using var copy = await staging.Transaction.Connection.BeginBinaryImportAsync(staging.Sql.Copy, cancel);
        foreach (var (line, values, sign) in staging.File.Records(staging.Faults, progress, cancel))
        {
            await copy.StartRowAsync(cancel);
            await copy.WriteAsync(line, NpgsqlDbType.Bigint, cancel);
            await (sign is null ? copy.WriteNullAsync(cancel) : copy.WriteAsync(sign, NpgsqlDbType.Text, cancel));
            foreach (object? value in values)
            {
                await (value switch
                {
                    null => copy.WriteNullAsync(cancel),
                    string text => copy.WriteAsync(text, NpgsqlDbType.Text, cancel),
                    bool flag => copy.WriteAsync(flag, NpgsqlDbType.Boolean, cancel),
                    DateOnly date => copy.WriteAsync(date.DayNumber - Epoch, NpgsqlDbType.Integer, cancel),
                    _ => copy.WriteAsync((double)value, NpgsqlDbType.Double, cancel),
                });
            }
        }

        await copy.CompleteAsync(cancel);
    }
}
