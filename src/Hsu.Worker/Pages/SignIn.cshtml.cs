using Hsu.Data.Access;
using Hsu.Worker.Configuration;
using Hsu.Worker.Pages.Access;
using Hsu.Worker.Web;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Pages;

/// <summary>
/// Signing in takes no antiforgery token, which a sign-in in another tab would outdate. It needs none: a forger would
/// have to know the one secret that it asks for.
/// </summary>
[AllowAnonymous]
[IgnoreAntiforgeryToken]
internal sealed class SignInModel(Settings settings, EndedSignIns ended, IAntiforgery antiforgery) : PageModel
{
    public bool WasRefused { get; private set; }

    /// <summary>The reader came here by sending a form after the sign-in had ended.</summary>
    public bool LostForm => Request.Query["unsaved"] == "true";

    public IActionResult OnGet(string? back) =>
        settings.ApiToken is null || User.Identity?.IsAuthenticated == true ? GoBack(back) : Page();

    /// <param name="token">Taken only from the body, since an address ends up in logs and histories.</param>
    public async Task<IActionResult> OnPostAsync([FromForm] string? token, string? back)
    {
        if (!ApiToken.Matches(settings, token?.Trim()))
        {
            (WasRefused, Response.StatusCode) = (true, StatusCodes.Status403Forbidden);
            return Page();
        }

        // A second cookie would replace the first in the browser, and signing out would then leave that one valid.
        if (User.Identity?.IsAuthenticated != true)
        {
            await PageCookies.SignInAsync(HttpContext);
        }

        return GoBack(back);
    }

    public async Task<IActionResult> OnPostOutAsync()
    {
        if (User.Identity?.IsAuthenticated == true && !await antiforgery.IsRequestValidAsync(HttpContext))
        {
            return BadRequest();
        }

        await PageCookies.SignOutAsync(HttpContext, ended);
        return LocalRedirect("/sign-in");
    }

    /// <summary>Never to another site, whatever the link said.</summary>
    private LocalRedirectResult GoBack(string? back) =>
        LocalRedirect(Url.IsLocalUrl(back) && back.All(char.IsAscii) ? back : "/");
}
