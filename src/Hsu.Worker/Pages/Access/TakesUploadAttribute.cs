using Hsu.Worker.Web;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace Hsu.Worker.Pages.Access;

/// <summary>
/// Lets a page take one large file, as an edit. The fields that come before the file become the request's form, so
/// the antiforgery token is checked and the handler's arguments are bound while the file is still unread.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class TakesUploadAttribute(int mostMegabytes) : Attribute, IAsyncAuthorizationFilter
{
    public const string Damaged = "The upload is damaged or incomplete. Send it again.";

    public static string TooLarge(int megabytes) =>
        $"The file is larger than {megabytes:N0} MB, which is the most that this page takes. Nothing was changed. " +
        "Split it, compress it with gzip, or load it with hsu import.";

    public async Task OnAuthorizationAsync(AuthorizationFilterContext context)
    {
        var (http, request) = (context.HttpContext, context.HttpContext.Request);
        if (!HttpMethods.IsPost(request.Method) || request.GetMultipartBoundary() is not { Length: > 0 } boundary)
        {
            return;
        }

        // A browser shows a refusal only once it has sent all it has, and past its own limit the server hangs up.
        long most = (mostMegabytes * 1024L * 1024) + WebSetup.MostBodyBytes;
        http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize =
            request.ContentLength ?? most;
        EditGuard.Require(http);
        if (request.ContentLength > most)
        {
            throw new BadHttpRequestException(TooLarge(mostMegabytes), StatusCodes.Status413PayloadTooLarge);
        }

        try
        {
            request.Form = await ReadUpToFileAsync(new MultipartReader(boundary, request.Body), http);
        }
        catch (Exception fault) when (fault is InvalidDataException or (IOException and not BadHttpRequestException))
        {
            throw new BadHttpRequestException(Damaged, fault);
        }
    }

    private static async Task<FormCollection> ReadUpToFileAsync(MultipartReader reader, HttpContext http)
    {
        var fields = new KeyValueAccumulator();
        char[] text = new char[WebSetup.MostBodyBytes];
        int room = text.Length;
        while (await reader.ReadNextSectionAsync(http.RequestAborted) is { } section)
        {
            if (section.AsFileSection() is { } file)
            {
                http.Features.Set(new UploadedFile(file.FileName, section.Body));
                break;
            }

            string name = HeaderUtilities.RemoveQuotes(section.GetContentDispositionHeader()?.Name ?? "").ToString();
            using var value = new StreamReader(section.Body, leaveOpen: true);
            int length = await value.ReadBlockAsync(text.AsMemory(0, room), http.RequestAborted);
            room -= name.Length + length + 1;
            if (room <= 0)
            {
                throw new BadHttpRequestException(
                    $"The fields before the file pass {WebSetup.MostBodyBytes / 1024} KB. Shorten them.",
                    StatusCodes.Status413PayloadTooLarge);
            }

            fields.Append(name, new string(text, 0, length));
        }

        return new FormCollection(fields.GetResults());
    }
}
