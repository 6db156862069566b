using Hsu.Data;
using Hsu.Data.Files.Writing;
using Microsoft.AspNetCore.Mvc;

namespace Hsu.Worker.Pages.Tables;

internal static class Download
{
    /// <summary>Streams rows as a CSV file or a workbook.</summary>
    /// <param name="name">The file's name, without its extension.</param>
    public static async Task<EmptyResult> SendAsync(
        HttpResponse response, RowSet rows, string name, bool workbook, CancellationToken cancel)
    {
        // The first row is fetched before any byte is sent, so that a database that is down gives an error page, and
        // not a file with only a heading. A later fault breaks the connection, which a browser reports too.
        await using var values = rows.Values.GetAsyncEnumerator(cancel);
        bool any = await values.MoveNextAsync();

        response.ContentType = workbook ? XlsxExport.ContentType : "text/csv; charset=utf-8";
        response.Headers.ContentDisposition = $"attachment; filename={name}.{(workbook ? "xlsx" : "csv")}";
        await (workbook
            ? XlsxExport.WriteAsync(rows with { Values = Resume() }, response.Body, cancel)
            : CsvExport.WriteAsync(rows with { Values = Resume() }, response.Body, cancel));
        return new EmptyResult();

        async IAsyncEnumerable<object?[]> Resume()
        {
            for (bool more = any; more; more = await values.MoveNextAsync())
            {
                yield return values.Current;
            }
        }
    }
}
