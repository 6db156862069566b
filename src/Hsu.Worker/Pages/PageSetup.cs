using Hsu.Worker.Configuration;

namespace Hsu.Worker.Pages;

/// <summary>The services, middleware and endpoints of the pages.</summary>
internal static class PageSetup
{
    public static void Add(WebApplicationBuilder builder, Settings settings)
    {
    }

    /// <summary>Comes after <see cref="Web.SiteGuard"/>, and before routing and authentication.</summary>
    public static void Use(WebApplication app)
    {
    }

    /// <summary>With a token set, an endpoint that names no policy of its own needs the bearer token.</summary>
    public static void Map(WebApplication app, Settings settings)
    {
    }
}
