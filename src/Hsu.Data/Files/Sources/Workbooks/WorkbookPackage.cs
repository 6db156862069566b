using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Hsu.Data.Files.Sources;

/// <summary>
/// Looks into a workbook's zip file for what ExcelDataReader does not tell: how large it unpacks, where its values
/// end, and which cells hold a failed or uncalculated formula, which it would pass off as empty.
/// </summary>
internal sealed class WorkbookPackage(Stream stream) : IDisposable
{
    private const string WorkbookPart = "xl/workbook.xml";

    private readonly ZipArchive zip = new(stream, ZipArchiveMode.Read, leaveOpen: true);

    /// <summary>Where the workbook counts days from 1904, Excel writes 1 here and LibreOffice writes true.</summary>
    public string? Date1904 => Elements(WorkbookPart, "workbookPr").FirstOrDefault()?.Attribute("date1904")?.Value;

    /// <summary>The sizes are those that the zip file declares. No entry unpacks to more than it declares.</summary>
    public void Check(string name)
    {
        if (Part(WorkbookPart) is null)
        {
            throw new RefusalException(
                Part("content.xml") is null ? FileFindings.OtherZip(name) : FileFindings.OpenDocument(name));
        }

        double unpacked = zip.Entries.Sum(entry => (double)entry.Length);
        if (unpacked > FileLimits.Unpacked(stream.Length))
        {
            throw new RefusalException(FileFindings.WorkbookTooLarge(name, unpacked));
        }
    }

    /// <summary>The cells that hold anything, from the top. Rows count from 1 and columns from 0.</summary>
    public IEnumerable<(long Row, int Column, string? Error)> Cells(string sheet)
    {
        // Some libraries store 0 for every formula, and ask the spreadsheet to calculate when it opens the file.
        bool zeroIsPlaceholder = Elements(WorkbookPart, "calcPr")
            .Any(element => (string?)element.Attribute("fullCalcOnLoad") is "1" or "true");
        using var xml = XmlReader.Create(SheetPart(sheet).Open(), new XmlReaderSettings { CloseInput = true });
        (long row, int column, string? type, bool isFilled, string? error) = (0, -1, null, false, null);
        while (xml.Read())
        {
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Element, "row"):
                    (row, column) = (long.TryParse(xml["r"], out long number) ? number : row + 1, -1);
                    break;
                case (XmlNodeType.Element, "c"):
                    column = xml["r"] is { } place ? ColumnOf(place) : column + 1;
                    (type, isFilled, error) = (xml["t"], false, null);
                    break;
                case (XmlNodeType.Element, "f"):
                    (isFilled, error) = (true, "=...");
                    break;
                case (XmlNodeType.Element, "v") when type == "e" || error is not null:
                    // Only a formula that gives text may have an empty result.
                    string value = xml.IsEmptyElement || !xml.Read() ? "" : xml.Value;
                    bool isResult = type == "str" || (value != "" && !(value == "0" && zeroIsPlaceholder));
                    (isFilled, error) = (true, type == "e" ? value : isResult ? null : error);
                    break;
                case (XmlNodeType.Element, "v" or "is"):
                    isFilled = true;
                    break;
                case (XmlNodeType.EndElement, "c") when isFilled:
                    yield return (row, column, error);
                    break;
            }
        }
    }

    public void Dispose() => zip.Dispose();

    private static int ColumnOf(string place) =>
        place.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (column, letter) => column * 26 + letter - 'A' + 1) - 1;

    private ZipArchiveEntry SheetPart(string sheet)
    {
        string id = Elements(WorkbookPart, "sheet").First(element => (string?)element.Attribute("name") == sheet)
            .Attributes().First(attribute => attribute.Name.LocalName == "id").Value;
        string target = Elements("xl/_rels/workbook.xml.rels", "Relationship")
            .First(element => (string?)element.Attribute("Id") == id).Attribute("Target")!.Value;
        return Part(target.StartsWith('/') ? target[1..] : $"xl/{target}")!;
    }

    private IEnumerable<XElement> Elements(string part, string name)
    {
        using var xml = XmlReader.Create(Part(part)!.Open(), new XmlReaderSettings { CloseInput = true });
        return XDocument.Load(xml).Descendants().Where(element => element.Name.LocalName == name);
    }

    private ZipArchiveEntry? Part(string path) => zip.Entries.FirstOrDefault(
        entry => entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase));
}
