namespace Hsu.Data;

public static class Dates
{
    public static DateOnly FirstOfMonth(this DateOnly day) => day.AddDays(1 - day.Day);
}
