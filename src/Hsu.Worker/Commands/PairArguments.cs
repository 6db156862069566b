using System.CommandLine;
using Hsu.Data;
using Hsu.Data.Connections;
using Hsu.Data.Results;
using Hsu.Data.Snapshots;

namespace Hsu.Worker.Commands;

/// <summary>The arguments with which a command names its pair.</summary>
internal static class PairArguments
{
    private const int MostListed = 20;

    public static Argument<string> Product { get; } = new("PRODUCT") { Description = "The product, exactly." };

    public static Argument<string> Vendor { get; } = Optional("VENDOR", "The vendor");

    public static Argument<string> Buyer { get; } = Optional("BUYER", "The buyer");

    public static Task<PairName> FindAsync(Invocation call, Database database, CancellationToken cancel)
    {
        var given = call.Arguments;
        return RequireAsync(
            database, new(given.GetRequiredValue(Product), given.GetValue(Vendor), given.GetValue(Buyer)), cancel);
    }

    /// <summary>The one pair with these names.</summary>
    /// <exception cref="UsageException">Several fit, or none. The message lists them, or the nearest.</exception>
    public static async Task<PairName> RequireAsync(Database database, PairFilter typed, CancellationToken cancel)
    {
        var finder = new PairFinder(database);
        var fitting = await finder.MatchAsync(typed, MostListed + 1, cancel);
        if (fitting is [var pair])
        {
            return pair;
        }

        if (fitting.Count > 1)
        {
            // Each line is printed by itself, so a name must not bring a line break of its own.
            var lines = fitting.Take(MostListed)
                .Select(one => "  " + Quoted(new(one.Product, one.Vendor, one.Buyer)).Replace("\n", "\\n"));
            throw new UsageException(
                $"Several pairs have {typed}. Name one of them in full:\n{string.Join('\n', lines)}" +
                (fitting.Count > MostListed ? "\n  and more: \"hsu plans --product\" lists them." : ""));
        }

        var nearest = await finder.NearestAsync(typed, cancel);
        throw new UsageException($"No pair has {typed}. " + (nearest.Count == 0
            ? "There are no pairs yet: load some with \"hsu import pairs FILE\"."
            : $"Did you mean {string.Join(", or ", nearest.Select(Quoted))}?"));

        static string Quoted(PairFilter names) => $"\"{names.Product}\" \"{names.Vendor}\" \"{names.Buyer}\"";
    }

    /// <summary>The named pair, as a run with the same settings and date would see it.</summary>
    public static async Task<PairState> ReadAsync(Invocation call, Database database, CancellationToken cancel) =>
        await ReadAsync(call, database, await FindAsync(call, database, cancel), cancel);

    /// <summary>
    /// Null for a role that may not read all that a plan is made from, such as one that may only pin.
    /// </summary>
    public static async Task<PairState?> ReadIfAllowedAsync(
        Invocation call, Database database, PairName name, CancellationToken cancel)
    {
        try
        {
            return await ReadAsync(call, database, name, cancel);
        }
        catch (Exception fault) when (Fault.IsDenied(fault))
        {
            return null;
        }
    }

    private static async Task<PairState> ReadAsync(
        Invocation call, Database database, PairName name, CancellationToken cancel)
    {
        var window = new InspectionWindow(call.AsOf, call.Settings.WindowDays);
        var (minLots, minMonths) = (call.Settings.MinLots, call.Settings.MinMonths);
        var pair = await PairState.ReadAsync(database, name, window, minLots, minMonths, cancel);
        return pair.Lane is null ? pair : await pair.WithLaneAsync(database, minMonths, cancel);
    }

    private static Argument<string> Optional(string name, string what) => new(name)
    {
        Description = $"{what}, exactly. May be left out where only one pair fits.",
        Arity = ArgumentArity.ZeroOrOne,
    };
}
