namespace Hsu.Planning;

/// <summary>Why a replay leaves an item out.</summary>
public enum ReplayGap
{
    /// <summary>It has no usage before the replay's end.</summary>
    NoUsage,

    /// <summary>In some month it had demand, but each of its pairs had an exception.</summary>
    NoPlan,

    /// <summary>None of its planned pairs has a lead time.</summary>
    NoLeadTime,

    /// <summary>Its vendors are paid in different currencies, so its stock has no one value.</summary>
    MixedCurrencies,

    /// <summary>It has no <c>unit_cost</c>, although other items of its currency have.</summary>
    NoUnitCost,

    /// <summary>It lacks today's size or reorder point, although other items of its currency have both.</summary>
    NoCurrentSettings,
}
