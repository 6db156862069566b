using Hsu.Data.Editing;
using Hsu.Planning;
using Hsu.Worker.Explaining;
using Microsoft.AspNetCore.WebUtilities;

namespace Hsu.Worker.Pages.Defaulting;

/// <summary>A default as the pages word it and link to it.</summary>
internal static class DefaultText
{
    /// <summary>Such as "25 USD per delivery" or "0.25 × unit cost".</summary>
    public static string Amount(DefaultRule rule) => rule.Times is { } times
        ? $"{Figure.Input(rule.Value)} × {Figure.NameOf(times, useLabels: true)}"
        : Figure.Amount(rule.Input, rule.Value, rule.Currency ?? "");

    /// <summary>Such as "12 of the 40 pairs that it is for", to follow a verb.</summary>
    public static string Reach(DefaultReach reach) => reach switch
    {
        { Matching: 0 } => "no pair, since no active one has these names.",
        _ when reach.Filled == reach.Matching => $"{Figure.Count(reach.Filled, "pair")}.",
        _ => $"{reach.Filled:N0} of the {Figure.Count(reach.Matching, "pair")} that it is for. The others have a " +
            "value of their own, or a more specific default.",
    };

    public static string EditLink(DefaultRule rule) => QueryHelpers.AddQueryString(
        "/defaults/edit",
        new Dictionary<string, string?>
        {
            ["input"] = rule.Input.Name,
            ["vendor"] = rule.Vendor,
            ["buyer"] = rule.Buyer,
            ["currency"] = rule.Currency,
        });
}
