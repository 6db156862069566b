using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Hsu.Worker.Pages;

/// <summary>Shows a browser as a page what any other caller gets as problem details in JSON.</summary>
internal sealed class ProblemPage(IModelMetadataProvider metadata) : IProblemDetailsWriter
{
    public bool CanWrite(ProblemDetailsContext context)
    {
        var (request, endpoint) = (context.HttpContext.Request, context.HttpContext.GetEndpoint());
        return request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal)
            && !request.Path.StartsWithSegments("/api")
            && (endpoint is null || endpoint.Metadata.GetMetadata<PageActionDescriptor>() is not null);
    }

    public ValueTask WriteAsync(ProblemDetailsContext context)
    {
        string? detail = context.ProblemDetails.Detail;
        var (title, text) = context.HttpContext.Response.StatusCode switch
        {
            // A page that exists sends a stranger to sign in. Only an unknown address asks for the bearer token.
            401 or 404 or 405 => ("There is no such page", "Check the address, or search the plans for the pair."),
            400 => ("The request was refused", detail ?? "The form has expired. Go back, reload and try again."),
            503 => ("The database cannot be used", detail),
            >= 500 => ("Something went wrong", "The worker's log has the cause."),
            _ => ("The request was refused", detail),
        };
        var page = new ViewResult
        {
            ViewName = "/Pages/Shared/Problem.cshtml",
            ViewData = new ViewDataDictionary(metadata, new()) { Model = text, ["Title"] = title },
        };
        var action = new ActionContext(context.HttpContext, new RouteData(), new ActionDescriptor());
        return new ValueTask(page.ExecuteResultAsync(action));
    }
}
