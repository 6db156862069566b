using System.Net;
using System.Text.RegularExpressions;

namespace Hsu.Worker.Tests.Pages;

/// <summary>Reads a page as a person and a browser would.</summary>
internal static partial class Form
{
    /// <summary>The fields of its forms, but for the antiforgery token, with these typed in.</summary>
    public static Dictionary<string, string> Of(string page, params (string Name, string Text)[] typed)
    {
        Dictionary<string, string> fields = [];
        var sent = Input().Matches(page)
            .Select(input => (input.Groups["name"].Value, WebUtility.HtmlDecode(input.Groups["value"].Value)));
        foreach (var (name, text) in sent.Concat(typed))
        {
            fields[name] = text;
        }

        fields.Remove(Visitor.TokenField);
        return fields;
    }

    /// <summary>The name and the value that pressing a button sends.</summary>
    public static (string Name, string Text) Button(string page, string words)
    {
        var button = Regex.Match(page, $"<button[^>]* name=\"([^\"]+)\" value=\"([^\"]*)\"[^>]*>\\s*{words}\\s*<");
        Assert.True(button.Success, $"There is no button \"{words}\": {TextOf(page)}");
        return (button.Groups[1].Value, WebUtility.HtmlDecode(button.Groups[2].Value));
    }

    public static string TextOf(string page) => WebUtility.HtmlDecode(Markup().Replace(page, " "));

    [GeneratedRegex("<input[^>]* name=\"(?<name>[^\"]+)\"([^>]* value=\"(?<value>[^\"]*)\")?")]
    private static partial Regex Input();

    [GeneratedRegex(@"(\s|<[^>]*>)+")]
    private static partial Regex Markup();
}
