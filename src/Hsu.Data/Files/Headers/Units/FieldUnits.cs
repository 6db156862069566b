using Hsu.Data.Files.Values;

namespace Hsu.Data.Files.Headers;

/// <summary>Decides the unit of each field: that of the map, or else that of the header.</summary>
internal sealed class FieldUnits(ColumnNames names, Notices notices, Action<Column, Finding> refuse)
{
    /// <param name="below">The field's cell in a row of units, if there is one.</param>
    public Field Apply(Field field, string? below)
    {
        var (column, title) = (field.Column, field.Title);
        if (!column.IsNumber || !field.IsInFile || field.IsPeriod)
        {
            return field;
        }

        string written = $"{Title.Split(title).Unit} {below?.Trim('(', ')', '[', ']')}".Trim();
        string? stated = names.Map.UnitOf(field.MapTitle, column);
        var unit = stated is null ? FromHeader(field, written) : UnitText.Read(stated, column)!;
        if (unit != Unit.Own)
        {
            notices.Add(UnitFindings.Converted(field, unit));
        }

        if (stated is null)
        {
            Doubt(field, unit);
        }

        string? sign = $"{stated} {written}".Split(' ', '/').FirstOrDefault(CurrencySign.IsSign);
        return field with { Unit = unit, Sign = sign };
    }

    /// <summary>The unit that a title seems to have, for a map. Null where that is the column's own.</summary>
    public static string? Guess(string title, Column column)
    {
        var unit = Marked(title, "", column) ?? UnitText.Read(Title.Split(title).Unit, column);
        unit = unit == Unit.Own ? Period.In(title)?.UnitFor(column) : unit;
        return column.IsNumber && unit != Unit.Own ? unit?.Name : null;
    }

    /// <summary>A rate's sign counts wherever it stands.</summary>
    private static Unit? Marked(string title, string written, Column column) =>
        column.Kind is not (ColumnKind.Fraction or ColumnKind.Number) ? null
        : Title.IsPercent($"{title} {written}") ? Unit.Percent
        : Title.Words(title).Any(word => word is "ppm" or "dppm") ? Unit.PerMillion
        : null;

    private Unit FromHeader(Field field, string written)
    {
        var (column, title) = (field.Column, field.Title);
        if (Marked(title, written, column) is { } marked)
        {
            return marked;
        }

        if (Title.IsPercent($"{title} {written}"))
        {
            refuse(column, UnitFindings.PercentOfNoRate(field));
            return Unit.Own;
        }

        if (UnitText.Read(written, column) is { } unit)
        {
            bool isSilent = unit == Unit.Own && Period.In(written) is null;
            return isSilent ? UnitText.Read(Title.SplitBare(Title.Split(title).Name).Unit, column) ?? unit : unit;
        }

        if (names.Map.HasWhole(field.MapTitle) && UnitText.Read(written, column, isConfirmed: true) is { } confirmed)
        {
            string meant = confirmed == Unit.Own ? column.Units[0] : confirmed.Name;
            notices.Warn(UnitFindings.TakenForProductUnit(field, written, meant));
            return confirmed;
        }

        refuse(column, UnitFindings.NotUnderstood(field, written));
        return Unit.Own;
    }

    /// <summary>Warns of words outside a title's brackets that would change its figures.</summary>
    private void Doubt(Field field, Unit unit)
    {
        var (column, title) = (field.Column, field.Title);
        var (name, written) = Title.Split(title);
        if (UnitText.ScaleIn(name) is { } scale)
        {
            Warn(Excerpt.Quoted(scale), null);
        }
        else if (unit == Unit.Own && Period.In(written) is null
            && (column.Kind == ColumnKind.Money || Period.Of(column) is not null))
        {
            if (Period.In(name) is { } period && period != Period.Of(column))
            {
                Warn($"the {period.Name}", period.UnitFor(column));
            }
            else if (Period.In(name) is null && Period.SpanIn(name) is { } span)
            {
                Warn(Excerpt.Quoted(span), null);
            }
        }

        void Warn(string subject, Unit? likely) => notices.Warn(
            UnitFindings.NotConverted(field, subject, likely, unit == Unit.Own ? column.Units[0] : unit.Name));
    }
}
