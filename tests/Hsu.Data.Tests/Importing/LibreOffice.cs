using System.Diagnostics;

namespace Hsu.Data.Tests.Importing;

/// <summary>The real spreadsheet, which a macro drives as a planner would: open, type, save.</summary>
internal static class LibreOffice
{
    private const string Edit = """
        Sub Edit(url, column, rows, isCsv)
            Dim how(2) As New com.sun.star.beans.PropertyValue
            how(0).Name = "Hidden" : how(0).Value = True
            how(1).Name = "FilterName"
            how(1).Value = IIf(isCsv, "Text - txt - csv (StarCalc)", "Calc MS Excel 2007 XML")
            how(2).Name = "FilterOptions" : how(2).Value = IIf(isCsv, "44,34,76,1,,1033", "")
            book = StarDesktop.loadComponentFromURL(url, "_blank", 0, how())
            For row = 1 To rows
                cell = book.Sheets.getByIndex(0).getCellByPosition(column, row)
                cell.Value = cell.Value + 1
            Next
            book.storeToURL(url + ".saved", how())
            book.close(True)
        End Sub
        """;

    /// <summary>
    /// Adds 1 to the first cells of one column of each file, and saves it with <c>.saved</c> appended.
    /// </summary>
    public static async Task AddOneAsync(TempFolder folder, IEnumerable<(string Path, int Column)> files, int rows)
    {
        var calls = files.Select(file =>
            $"Edit(\"{new Uri(file.Path)}\", {file.Column}, {rows}, {Path.GetExtension(file.Path) == ".csv"})");
        WriteProfile(folder, $"""
            Sub Main
                On Error GoTo Done
                {string.Join('\n', calls)}
                Done:
                StarDesktop.terminate()
            End Sub
            {Edit}
            """);

        string[] arguments =
        [
            $"-env:UserInstallation={new Uri(folder.PathOf("profile"))}", "--headless", "--norestore",
            "macro:///Standard.Sheets.Main",
        ];
        await using var office = new ChildProcess(new ProcessStartInfo("soffice", arguments));
        (await office.EndAsync()).Exits(0);
    }

    /// <summary>The profile says that it is set up, or the first start would replace its macros.</summary>
    private static void WriteProfile(TempFolder folder, string macros)
    {
        const string Library = "xmlns:library='http://openoffice.org/2000/library'";
        Directory.CreateDirectory(folder.PathOf("profile/user/basic/Standard"));
        folder.Write("profile/user/registrymodifications.xcu", """
            <oor:items xmlns:oor='http://openoffice.org/2001/registry'><item oor:path='/org.openoffice.Setup/Office'>
            <prop oor:name='ooSetupInstCompleted' oor:op='fuse'><value>true</value></prop></item></oor:items>
            """);
        folder.Write("profile/user/basic/script.xlc", $"""
            <library:libraries {Library}><library:library library:name='Standard'/></library:libraries>
            """);
        folder.Write("profile/user/basic/Standard/script.xlb", $"""
            <library:library {Library} library:name='Standard'>
            <library:element library:name='Sheets'/></library:library>
            """);
        folder.Write("profile/user/basic/Standard/Sheets.xba", $"""
            <script:module xmlns:script='http://openoffice.org/2000/script' script:name='Sheets'
                script:language='StarBasic'>{macros}</script:module>
            """);
    }
}
