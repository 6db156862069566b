using System.Text.RegularExpressions;

namespace Hsu.Data.Files.Values;

/// <summary>The signs and codes that stand beside an amount of money.</summary>
internal static partial class CurrencySign
{
    /// <summary>The codes are listed, since any three capitals would let "5 PCS" and "5 MIO" through.</summary>
    public const string Pattern =
        @"(?:US|AU?|CA?|HK|MX|NT|NZ|R|S)?\$|\p{Sc}|[Kk]r\.?|Fr\.|zł|Kč|Ft|Rs\.?|" +
        "AED|ARS|AUD|BRL|CAD|CHF|CLP|CNY|COP|CZK|DKK|EGP|EUR|GBP|HKD|HUF|IDR|ILS|INR|JPY|KRW|MXN|MYR|NOK|NZD|PHP|" +
        "PLN|RMB|RON|RUB|SAR|SEK|SGD|THB|TRY|TWD|UAH|USD|VND|ZAR";

    public static bool IsSign(string text) => Sign().IsMatch(text);

    /// <summary>The code of a sign that only one currency has, and any code in capitals. Other text stays.</summary>
    public static string Code(string sign) => sign switch
    {
        "€" => "EUR",
        "£" => "GBP",
        "₹" => "INR",
        "US$" => "USD",
        { Length: 3 } when sign.All(char.IsAsciiLetter) => sign.ToUpperInvariant(),
        _ => sign,
    };

    /// <summary>Whether two signs or codes may mean one currency. Many share a sign such as $ or kr.</summary>
    public static bool Agree(string one, string other) => (Code(one), Code(other)) switch
    {
        var (a, b) when a == b => true,
        ("EUR" or "GBP", _) or (_, "EUR" or "GBP") => false,
        ("USD", var b) => b == "$",
        (var a, "USD") => a == "$",
        var (a, b) => !a.All(char.IsAsciiLetterUpper) || !b.All(char.IsAsciiLetterUpper),
    };

    [GeneratedRegex($"^(?:{Pattern})$", RegexOptions.IgnoreCase)]
    private static partial Regex Sign();
}
