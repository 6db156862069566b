namespace Hsu.Worker.Terminal;

internal enum OutputFormat
{
    Table,
    Csv,
    Json,
}
