using RobustGeom.Validation.Json;

namespace RobustGeom.Validation.Pages;

/// <summary>The body of <c>report.html</c>: warnings, the conclusion, the tables, and the findings.</summary>
internal static class HtmlReport
{
    public static void Write(Stream stream, ReportView report) => HtmlPage.Write(
        stream,
        $"{report.Title}: {Wording.Shortened(string.Join(", ", report.Engines.Select(engine => engine.Name)), 100)}",
        Html.Of($"""
            <header><h1>{report.Title}</h1><p class="faint">{report.Scope}</p></header>
            <main>
            {report.Warnings.Select(warning => Html.Of($"""<p class="banner warn">{warning}</p>"""))}
            <p class="banner {(!report.Passes ? "bad" : report.IsComplete ? "good" : "warn")}" id="conclusion">{report.Conclusion}</p>
            <h2>Engines</h2>
            {report.Engines.Select(engine => Engine(engine, isAlone: report.Engines.Count == 1))}
            {Findings(report)}
            </main>
            """));

    private static Html Engine(EngineView engine, bool isAlone)
    {
        var families = engine.Families.ToLookup(family => EngineView.FailuresIn(family.Counts) > 0);
        var clean = families[false].ToList();
        return Html.Of($"""
            <section class="card">
            <h3>{engine.Title}</h3>
            <p class="faint">{string.Join(' ', Remarks(engine))}</p>
            {Table(engine, [("All families", engine.Counts), .. families[true].OrderByDescending(family => EngineView.FailuresIn(family.Counts))])}
            {(clean.Count > 0 ? Fold($"Families with no finding: {clean.Count}", isAlone && !families[true].Any(), Table(engine, clean)) : Html.None)}
            {Contacts(engine, isAlone)}
            </section>
            """);
    }

    private static IEnumerable<string> Remarks(EngineView engine)
    {
        var json = engine.Json;
        string promises = string.Join(", ", json.ItemsIfAny("promises").Select(promise => promise.AsText("promises")));
        yield return $"Precision {json.Text("precision")}. Promises: {(promises.Length > 0 ? promises : "none")}.";
        string held = string.Join(", ", engine.Fields("unpromised").Select(one =>
            $"{one.Name} in {Wording.Number(one.Value.Tally("held"))} of {Wording.Number(one.Value.Tally("of"))}"));
        if (held.Length > 0) yield return $"Held without a promise: {held}.";
        if (json.Optional("chains") is { } chains && chains.Tally("count") > 0)
        {
            yield return $"Ran {Wording.Count(chains.Tally("count"), "chain")}, of {Wording.Count(chains.Tally("steps"), "step")} in all.";
        }

        if (json.Optional("repeats") is { } repeats && repeats.Tally("asked") > 0)
        {
            long differing = repeats.Tally("shape") + repeats.Tally("verdict");
            yield return $"Of {Wording.Count(repeats.Tally("asked"), "case")} asked twice, {Wording.Number(differing)} got another shape or verdict.";
        }

        foreach (var skipped in engine.Fields("skipped")) yield return $"Skipped {Wording.Count(skipped.Value.AsInteger("skipped"), "case")}: {skipped.Name}.";
    }

    private static Html Table(EngineView engine, IEnumerable<(string Name, long[] Counts)> rows)
    {
        return Html.Of($"""
            <div class="scroll"><table>
            <thead><tr><th>Family</th>{ReportView.Verdicts.Select(Heading)}</tr></thead>
            <tbody>{rows.Select(row => Html.Of($"<tr><th>{row.Name}</th>{row.Counts.Select(Cell)}</tr>"))}</tbody>
            </table></div>
            """);

        // A narrow screen leaves out the verdicts that the engine never got.
        string Use(int verdict) => engine.Counts[verdict] == 0 ? "unused " : "";

        Html Heading(string name, int verdict) => Html.Of($"""<th class="{Use(verdict)}">{name}</th>""");

        Html Cell(long count, int verdict) =>
            Html.Of($"""<td class="{Use(verdict)}{(count == 0 ? "zero" : verdict >= (int)Judging.Verdict.Flawed ? "bad" : "")}">{count}</td>""");
    }

    private static Html Contacts(EngineView engine, bool isOpen)
    {
        var kinds = engine.Fields("contacts").Select(kind => (kind.Name, Cases: kind.Value.AsInteger("contacts"))).ToList();
        var items = kinds.Select(kind => kind.Cases > 0
            ? Html.Of($"<li>{kind.Name} <span>{Wording.Count(kind.Cases, "case")}</span></li>")
            : Html.Of($"""<li class="faint">{kind.Name} <span>not reached</span></li>"""));
        return kinds.Count == 0 ? Html.None : Fold(
            $"Kinds of contact reached: {kinds.Count(kind => kind.Cases > 0)} of {kinds.Count}", isOpen, Html.Of($"""<ul class="contacts">{items}</ul>"""));
    }

    private static Html Fold(string title, bool isOpen, Html content) =>
        Html.Of($"<details{(isOpen ? " open" : "")}><summary>{title}</summary>{content}</details>");

    private static Html Findings(ReportView report)
    {
        FindingCards cards = new(namesEngine: report.Engines.Count > 1);
        Html[] sections =
        [
            Section(report.HasBaseline ? "New findings" : "Findings", engine =>
                engine.Findings.Where(finding => finding.Fails).Select(finding => cards.Of(engine, finding))),
            Section("Cases on which RobustGeom itself failed", engine =>
                engine.Faults.Select(path => Html.Of($"""<p class="card">{engine.Name}: <code>{path}</code></p>"""))),
            Section("Fixed", engine => engine.Fixed.Select(one => Html.Of($"""
                <p class="card fixed"><span class="tag good">{one.Status}</span> {engine.Name}: {one.What}
                <span class="faint">{one.Extent} · <code>{one.Id}</code></span></p>
                """))),
            Section("Known findings", engine => engine.Findings.Where(finding => !finding.Fails).Select(finding => cards.Of(engine, finding))),
            Section("Cases that were answered in two ways", engine => engine.Unsteady.Select(example => cards.Of(engine, example))),
        ];
        bool isLong = report.Engines.Sum(engine => engine.Findings.Count) > 5;
        var filter = isLong ? Html.Trusted("""<input type="search" placeholder="Filter" aria-label="Filter the findings" hidden>""") : Html.None;
        return Html.Join([filter, .. sections]);

        Html Section(string title, Func<EngineView, IEnumerable<Html>> entries) => report.Engines.SelectMany(entries).ToList() is { Count: > 0 } all
            ? Html.Of($"""<section><h2>{title} <span class="faint">{all.Count}</span></h2>{all}</section>""")
            : Html.None;
    }
}
