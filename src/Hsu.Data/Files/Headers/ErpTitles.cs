using System.Collections.Concurrent;
using Hsu.Planning;

namespace Hsu.Data.Files.Headers;

/// <summary>What other systems call Hsu's columns.</summary>
internal static class ErpTitles
{
    // A title takes one word from each part, where - is no word. Letter case, spaces and signs do not count.
    private const string Id = "- name no nr num number nummer code id";
    private const string Mean = "- avg average estimated expected forecast";
    private const string Often = "- annual yearly yrly monthly mthly mnthly weekly wkly daily quarterly qtrly";
    private const string Qty = "- qty quantity units unit pcs pieces count total number numberof noof";
    private const string Site = "plant site warehouse facility branch store werk werks";
    private const string Price = "cost costs price";
    private const string NoQty = "date datum on at by days time no number id value amount price cost reason";

    private static readonly string[] Periods =
    [
        "period periode yearmonth monthyear yearweek week month",
        "- start starting beginning commencing end ending of",
    ];

    private static readonly (string Column, string[] Parts)[] All =
    [
        ("product", ["product item sku part material article component stockitem artikel matnr", Id]),
        ("product", ["stockcode manufacturerpartnumber itemnmbr"]),
        ("vendor", ["vendor supplier manufacturer lieferant lifnr fournisseur proveedor", Id]),
        ("buyer", [$"buyer location {Site}", Id]),
        ("active", ["isactive activeflag enabled isenabled"]),
        ("inactive", ["- is", "inactive discontinued obsolete blocked disabled retired", "- flag"]),
        ("currency", ["currency curr ccy waers währung", "- code id"]),
        ("annual_demand", [Mean, Often, "demand usage consumption", "- qty quantity units"]),
        ("annual_demand", ["annual yearly monthly weekly daily", "volume sales qty quantity requirement"]),
        ("annual_demand", ["demand usage consumption", "mo mth pm pa yr wk"]),
        ("annual_demand", ["jahres monats wochen tages", "bedarf verbrauch"]),
        ("annual_demand", ["eau amu amc"]),
        ("production_rate", [Often, "capacity productioncapacity productionrate"]),
        ("screening_rate", [Often, "screeningrate inspectioncapacity screeningcapacity"]),
        ("unit_cost", ["- unit standard std purchase net item piece", Price, "- perunit each"]),
        ("setup_cost", ["setup changeover", "cost costs charge"]),
        ("order_cost", ["order ordering", "cost costs"]),
        ("order_cost", ["costperorder"]),
        ("freight_cost", ["freight shipping transport delivery", "cost costs charge"]),
        ("freight_cost", ["freight"]),
        ("buyer_holding_cost", [Often, "holding carrying", "cost costs", "- perunit"]),
        ("inspection_cost", ["inspection screening", "cost costs", "- perunit"]),
        ("backorder_cost", [Often, "backorder backlog", "cost costs"]),
        ("defect_rate", [Mean, "defect defective reject rejection scrap", "rate rates ratio pct percent percentage"]),
        ("defect_rate", ["defects defect defective scrap ppm dppm"]),
        ("pack_size", ["pack case carton box", "qty quantity size"]),
        ("pack_size", ["- order lot size qty quantity purchase", "multiple multiples increment"]),
        ("pack_size", ["casepack roundingvalue unitspercase quantityperouter spq"]),
        ("min_delivery_qty", ["min minimum", "order delivery lot", "- qty quantity size"]),
        ("min_delivery_qty", ["order lot size", "- qty quantity size", "min minimum"]),
        ("min_delivery_qty", ["moq"]),
        ("max_delivery_qty", ["order lot size", "- qty quantity size", "max maximum"]),
        ("max_delivery_qty", ["max maximum", "order delivery lot", "- qty quantity size"]),
        ("lead_time_days", [Mean, "- supplier vendor purchase delivery", "leadtime leadtimes", "- days weeks"]),
        ("lead_time_days", ["planneddeliverytime lieferzeit"]),
        ("max_batch_days", ["shelflife", "- days"]),
        ("min_safety_stock", ["safetystock", "- level qty quantity"]),
        ("service_level", ["target cycle", "servicelevel"]),
        ("current_delivery_qty", ["current standard fixed", "order lot", "qty quantity size"]),
        ("lot_ref", ["lot batch receipt grn goodsreceipt inspectionlot", $"{Id} ref reference"]),
        ("inspected_on", ["- inspection inspected receipt received receiving delivery posting gr grn", "date"]),
        ("inspected_on", ["date", "inspected received ofinspection ofreceipt"]),
        ("inspected_on", ["receivedon datum"]),
        ("ordered_on", ["order ordered po purchaseorder", "date"]),
        ("ordered_on", ["dateordered bestelldatum"]),
        ("received_qty", [Qty, "received delivered receipt", Qty]),
        ("received_qty", ["qty quantity lotsize lotqty menge"]),
        ("rejected_qty", [Qty, "rejected reject rejects defective defectives defect defects failed scrap", Qty]),
        ("rejected_qty", [Qty, "nonconforming ng defectsfound", Qty]),
        ("accepted_qty", [Qty, "accepted passed good ok", Qty]),
        ("inspected_qty", [Qty, "inspected sampled checked tested", Qty]),
        ("inspected_qty", ["sample", "size qty quantity"]),
        ("returned_qty", [Qty, "customerreturns fieldreturns", Qty]),
        ("input", ["column field parameter"]),
        ("value", ["default defaultvalue amount"]),
        ("counted_on", ["- count stock inventory snapshot asof", "date"]),
        ("on_hand", [Qty, "onhand instock stock stockonhand inventory", Qty]),
        ("on_hand", ["qty quantity qoh soh stocklevel stocklevels currentstock bestand"]),
        ("on_order", [Qty, "onorder openorder openorders openpo onpo incoming", Qty]),
        ("uncalled_qty", [Qty, "uncalled lefttocall blanketbalance", Qty]),
        ("delivery_qty", ["- order fixed agreed delivery", "qty quantity"]),
        ("until", ["validto validuntil enddate expires"]),
        ("reason", ["note notes comment comments"]),
        ("used_on", ["- posting movement transaction trans usage issue consumption sales sale invoice ship", "date"]),
        ("used_on", ["order document entry demand calendar week month period", "date"]),
        ("used_on", Periods),
        ("used_on", ["day datum buchungsdatum budat timestamp datetime ds"]),
        ("month", ["monat mon mth calendarmonth monthno monthnumber"]),
        ("month", ["- forecast plan demand month week period", "date"]),
        ("month", Periods),
        ("month", ["forecast plan", "month period"]),
        ("week", ["woche kw wk isoweek calendarweek weekno weeknumber"]),
        ("year", ["jahr yr calendaryear"]),
        ("qty", [Qty, "used usage issued issues consumed consumption demand sold sales shipped forecast", Qty]),
        ("qty", ["- movement transaction order total", "qty quantity demand units pcs pieces"]),
        ("qty", ["menge verbrauch absatz"]),
        ("order_ref", ["po order purchaseorder purchasingdocument document ebeln bestellung", $"{Id} ref reference"]),
        ("due_on", ["- due delivery expected promised confirmed scheduled plannedreceipt expectedreceipt", "date"]),
        ("due_on", ["due eta expected promised expecteddeliverydate lieferdatum liefertermin"]),
        ("open_qty", [Qty, "open outstanding remaining balance balancedue stilltobedelivered", Qty]),
        ("open_qty", ["restmenge offenemenge"]),
        ("ordered_qty", [Qty, "ordered", Qty]),
        ("ordered_qty", ["- order po", "qty quantity units pcs pieces"]),
        ("ordered_qty", ["menge bestellmenge"]),
        ("status", ["line order po", "status"]),
        ("closed", ["isclosed lineclosed closedflag deliverycompleted elikz"]),
        ("weekdays", ["days weekday deliveryday deliverydays truckdays liefertage"]),
        ("truck_cost", ["truck", "cost costs charge rate"]),
        ("truck_cost", ["costpertruck"]),
        ("min_truck_value", ["min minimum", "order truck", "value amount"]),
        ("closed_from", ["- closed closure shutdown date", "from start begin first date day von datum", "- date day"]),
        ("closed_to", ["- closed closure shutdown date", "to till until end last through bis", "- date day"]),
    ];

    /// <summary>For columns without which a row is misread: the words that make any title a possible one.</summary>
    private static readonly (string Column, string Words, string Unless)[] Clues =
    [
        ("received_qty", "received receipts rcvd recd recvd rcv rec gr grn delivered dlvd fulfilled geliefert " +
            "gelieferte eingegangen", NoQty),
        ("open_qty", "open outstanding remaining remain remainder rest left balance bal pending offen offene", NoQty),
        ("closed", "closed cancelled canceled deleted deletion completed complete löschkennzeichen loekz", NoQty),
        ("closed_to", "to till until end ends ending last through thru ende", "by"),
    ];

    private static readonly ConcurrentDictionary<Layout, Dictionary<string, Column>> ByLayout = [];

    /// <summary>The layout's columns, by each of their titles as <see cref="Title.Folded"/> gives it.</summary>
    public static Dictionary<string, Column> For(Layout layout) => ByLayout.GetOrAdd(layout, Collect);

    /// <summary>Whether a title that is none of the column's still has a word of one, as "Qty Rcvd" has.</summary>
    public static bool HintsAt(Column column, string title) => Clues.Any(clue => clue.Column == column.Name
        && Title.Words(title).Intersect(clue.Words.Split(' ')).Any()
        && !Title.Words(title).Intersect(clue.Unless.Split(' ')).Any());

    /// <summary>Whether the title names a site. A location may also be a bin within one.</summary>
    public static bool IsSite(string title) => Titles([Site, Id]).Contains(Title.Folded(title));

    /// <summary>Whether the title is that of a ledger's column which tells issues from receipts.</summary>
    public static bool IsKindOfMovement(string title) =>
        Titles(["movement mvt mvmt transaction trans txn entry posting", "type kind code"])
            .Concat(Titles(["type kind movement direction bewegungsart bwart mvt"]))
            .Concat(Titles(["dc debitcredit inout sollhaben shkzg", "- ind indicator"]))
            .Contains(Title.Folded(title));

    private static Dictionary<string, Column> Collect(Layout layout)
    {
        Dictionary<string, Column> titles = [];
        foreach (var column in layout.Readable)
        {
            foreach (string title in All.Where(row => row.Column == column.Name).SelectMany(row => Titles(row.Parts)))
            {
                titles.TryAdd(title, column);
            }
        }

        // The pages' own words for an input, such as "Buyer's holding cost".
        foreach (var column in layout.Readable.Where(column => InputColumn.Find(column.Name) is not null))
        {
            titles.TryAdd(Title.Folded(column.Label), column);
        }

        // A pattern whose every word is optional would take a column with no title, such as a row number.
        titles.Remove("");
        return titles;
    }

    private static IEnumerable<string> Titles(string[] parts) => parts.Aggregate(
        (IEnumerable<string>)[""],
        (starts, part) => starts.SelectMany(start => part.Split(' ').Select(word => start + word.TrimStart('-'))));
}
