using Hsu.Data.Editing;
using Hsu.Data.Loads;
using Hsu.Data.Results;
using Hsu.Worker.Configuration;
using Hsu.Worker.Pages.Access;
using Hsu.Worker.Pages.Editing;
using Hsu.Worker.Pages.Portfolio;
using Hsu.Worker.Pages.Tables;
using Hsu.Worker.Pages.Upload;
using Hsu.Worker.Replaying;

namespace Hsu.Worker.Pages;

/// <summary>The services, middleware and endpoints of the pages.</summary>
internal static class PageSetup
{
    /// <summary>Only the worker's own files, so that markup which slipped into a page could run nothing.</summary>
    private const string ContentSecurityPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    public static void Add(WebApplicationBuilder builder)
    {
        builder.Services.AddRazorPages(pages =>
        {
            pages.Conventions.ConfigureFilter(new HandlerRequired());
            pages.Conventions.ConfigureFilter(new EditGuard());
            ListModel.Route(pages.Conventions);
        });
        builder.Services.Configure<RouteOptions>(routes => routes.LowercaseUrls = true);
        builder.Services
            .AddSingleton<CashReader>()
            .AddSingleton<DownloadLimits>()
            .AddSingleton<HeldUploads>()
            .AddSingleton<LoadHistory>()
            .AddSingleton<PairFinder>()
            .AddSingleton<PairHistory>()
            .AddSingleton<PairServices>()
            .AddSingleton<ReplayJobs>()
            .AddSingleton<RunNotices>()
            .AddSingleton<DefaultEditor>()
            .AddSingleton<TruckLoads>()
            .AddSingleton<Vendors>()
            .AddSingleton<VendorSchedule>()
            .AddSingleton<ViewTable>();

        // Writers are asked in order, and the one for JSON takes any request.
        builder.Services.Insert(0, ServiceDescriptor.Singleton<IProblemDetailsWriter, ProblemPage>());
        PageCookies.Add(builder);
        SharedKey.Add(builder);
    }

    /// <summary>Comes after <see cref="Web.SiteGuard"/>, and before routing and authentication.</summary>
    public static void Use(WebApplication app)
    {
        app.Use((context, next) =>
        {
            // Set this late, the headers survive the clearing of a response after a fault.
            context.Response.OnStarting(() =>
            {
                context.Response.Headers.ContentSecurityPolicy = ContentSecurityPolicy;
                context.Response.Headers["Referrer-Policy"] = "same-origin";
                return Task.CompletedTask;
            });
            return next(context);
        });
        app.UseStaticFiles();
    }

    /// <summary>With a token set, an endpoint that names no policy of its own needs the bearer token.</summary>
    public static void Map(WebApplication app, Settings settings)
    {
        var pages = app.MapRazorPages();
        if (settings.ApiToken is not null)
        {
            pages.RequireAuthorization(policy =>
                policy.AddAuthenticationSchemes(PageCookies.Scheme).RequireAuthenticatedUser());
        }
    }
}
