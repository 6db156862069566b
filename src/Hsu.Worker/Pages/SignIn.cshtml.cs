using Hsu.Worker.Configuration;
using Hsu.Worker.Pages.Access;
using Hsu.Worker.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Hsu.Worker.Pages;

[AllowAnonymous]
internal sealed class SignInModel(Settings settings) : PageModel
{
    public bool WasRefused { get; private set; }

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

        await HttpContext.SignInAsync(
            PageCookies.Scheme, BearerHandler.Holder(PageCookies.Scheme), new() { IsPersistent = true });
        return GoBack(back);
    }

    public async Task<IActionResult> OnPostOutAsync()
    {
        await HttpContext.SignOutAsync(PageCookies.Scheme);
        return LocalRedirect("/sign-in");
    }

    /// <summary>Never to another site, whatever the link said.</summary>
    private LocalRedirectResult GoBack(string? back) =>
        LocalRedirect(Url.IsLocalUrl(back) && back.All(char.IsAscii) ? back : "/");
}
