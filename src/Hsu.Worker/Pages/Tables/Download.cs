using Hsu.Data;
using Hsu.Data.Files;
using Hsu.Data.Files.Writing;
using Microsoft.AspNetCore.Mvc;

namespace Hsu.Worker.Pages.Tables;

/// <summary>
/// Sends rows as a file. The whole file is made first, so that a slow browser holds no transaction, and so that a fault
/// gives an error page and not half a file.
/// </summary>
internal static class Download
{
    /// <summary>Sends a CSV file or a workbook.</summary>
    /// <param name="name">The file's name, without its extension.</param>
    public static async Task<EmptyResult> SendAsync(
        HttpResponse response, RowSet rows, string name, bool workbook, CancellationToken cancel)
    {
        var limits = response.HttpContext.RequestServices.GetRequiredService<DownloadLimits>();
        using var place = limits.Places.AttemptAcquire();
        if (!place.IsAcquired)
        {
            response.Headers.RetryAfter = "30";
            await RefuseAsync(
                response, StatusCodes.Status429TooManyRequests,
                $"{DownloadLimits.MostAtOnce} downloads are under way already. Try again in a minute.");
            return new EmptyResult();
        }

        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        try
        {
            deadline.CancelAfter(limits.TimeToMake);
            await using var file = await TemporaryFile.FillAsync(stream => workbook
                ? XlsxExport.WriteAsync(rows, stream, deadline.Token)
                : CsvExport.WriteAsync(rows, stream, deadline.Token));

            response.ContentType = workbook ? XlsxExport.ContentType : "text/csv; charset=utf-8";
            response.Headers.ContentDisposition = $"attachment; filename={name}.{(workbook ? "xlsx" : "csv")}";
            response.ContentLength = file.Length;
            file.Position = 0;
            await CopyAsync(file, response.Body, limits.LongestStall, deadline);
        }
        catch (OperationCanceledException) when (response.HasStarted || cancel.IsCancellationRequested)
        {
            response.HttpContext.Abort();
        }
        catch (OperationCanceledException)
        {
            await RefuseAsync(
                response, StatusCodes.Status408RequestTimeout,
                "The file took too long to make. Narrow the list with a search, or try again later.");
        }

        return new EmptyResult();
    }

    private static async Task CopyAsync(Stream file, Stream body, TimeSpan stall, CancellationTokenSource deadline)
    {
        byte[] piece = new byte[1 << 16];
        while (await file.ReadAsync(piece, deadline.Token) is > 0 and var length)
        {
            deadline.CancelAfter(stall);
            await body.WriteAsync(piece.AsMemory(0, length), deadline.Token);
        }
    }

    private static Task RefuseAsync(HttpResponse response, int status, string reason) =>
        Results.Problem(reason, statusCode: status).ExecuteAsync(response.HttpContext);
}
