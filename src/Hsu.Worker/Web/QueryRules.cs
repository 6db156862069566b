using Hsu.Data;

namespace Hsu.Worker.Web;

internal static class QueryRules
{
    /// <summary>Refuses a parameter that would otherwise be ignored, or be read as something else.</summary>
    public static void AllowOnly(IQueryCollection query, params string[] names)
    {
        foreach (var (name, values) in query)
        {
            if (!names.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                throw new UsageException($"\"{name}\" is not a query parameter of this route. " +
                    (names is [] ? "Send filters as a JSON body." : $"Use any of {string.Join(", ", names)}."));
            }

            if (values.Count > 1)
            {
                throw new UsageException($"{name} is given {values.Count} times. Give it once.");
            }
        }
    }
}
