namespace Hsu.Worker.Lists;

/// <summary>How a page shows a <see cref="ListField"/>.</summary>
internal enum FieldKind
{
    /// <summary>In a view of pairs, a link to the pair, with a badge where its plan is stale, pinned or kept.</summary>
    Product,

    /// <summary>A link to the vendor.</summary>
    Vendor,

    Name,

    Number,

    /// <summary>An amount in the row's currency.</summary>
    Money,

    /// <summary>An amount in the row's currency, with its sign.</summary>
    MoneyChange,

    /// <summary>Two numbers, from the columns with <c>old_</c> and <c>new_</c> before the field's name.</summary>
    OldAndNew,

    /// <summary>A date, or a time.</summary>
    Date,

    /// <summary>A date, with a badge once it has come.</summary>
    Deadline,

    /// <summary>The month that a date is in.</summary>
    Month,

    /// <summary>A badge for the row's group, above the sentence in <see cref="ListField.Sentence"/>.</summary>
    Group,
}
