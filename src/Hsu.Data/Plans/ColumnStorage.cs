namespace Hsu.Data.Plans;

/// <summary>How <c>hsu_internal.plans</c> holds a figure.</summary>
internal enum ColumnStorage
{
    /// <summary>Not at all: the views compute it from others.</summary>
    Derived,

    Number,

    SmallInteger,

    /// <summary>Null stands for 0, and takes no room.</summary>
    NumberUnlessZero,

    /// <inheritdoc cref="NumberUnlessZero"/>
    SmallIntegerUnlessZero,
}
