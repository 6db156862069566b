using Hsu.Data.Files;
using Hsu.Planning;

namespace Hsu.Data.Inputs;

/// <summary>Findings about defaults. A fault completes a sentence that starts with the value.</summary>
internal static class DefaultFindings
{
    public static Finding TakesNoBase(InputColumn input) =>
        new($"cannot be the base of {input}, which takes only a plain value. Leave the cell empty.");

    public static Finding NoBase() => new(
        $"cannot be a base. Write {InputColumn.UnitCost} or {InputColumn.AnnualDemand}, or leave the cell empty.");

    public static Finding MoneyWithoutCurrency(InputColumn input) => new(
        $"is empty, and {input} is an amount of money. Name its currency, or make the value a share of the price " +
        $"with {InputColumn.UnitCost} under {DefaultsTable.Times}.");

    public static Finding NoMoney(string sign) =>
        new($"is written in {sign}, but is no amount of money here. Write the number alone.");

    public static Finding OtherCurrency(string sign, string currency) =>
        new($"is written in {sign}, and the row's currency is {Excerpt.Quoted(currency)}. Convert it.");

    public static Finding NoRate(InputColumn input) => new(
        $"is written as a percentage, and {input} is not a rate. Say of what under {DefaultsTable.Times}, or write " +
        $"the amount.");

    public static Finding NoPercentSign(InputColumn input) =>
        new($"has no percent sign, and {input} is a fraction below 1. Write 2% or 0.02 for two in a hundred.");

    public static Finding NotWhole(InputColumn input) =>
        new($"is not a whole number up to {int.MaxValue:N0}, as {input} must be. Round it.");

    public static Finding LongLeadTime(Tally rows) =>
        new($"A lead time is above a year: {rows}. If it is in another unit, write it in days.");

    public static Finding HoldingAbovePrice(Tally rows) => new(
        $"A holding cost is over twice {InputColumn.UnitCost} a year: {rows}. For a quarter of the price, write 25% " +
        $"or 0.25.");

    public static Finding FillsNothing(Tally rows) =>
        new($"No pair has these names yet, so their defaults fill nothing: {rows}.");
}
