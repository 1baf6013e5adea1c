using System.CommandLine;
using RobustGeom.Cli.Checking;
using RobustGeom.Cli.Frame;
using RobustGeom.Cli.Planar;
using RobustGeom.Cli.Solids;
using RobustGeom.Formats;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Pages;

namespace RobustGeom.Cli.Commands;

internal sealed class CheckCommand : ToolCommand
{
    private readonly Argument<string[]> paths = new("FILE")
    {
        Description = $"What to check: {ShapeFiles.Formats}. A folder stands for all such files under it.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<bool> noWeld = new("--no-weld") { Description = "Keep the file's own indices, even where vertices have equal coordinates." };

    private readonly Option<double?> epsilon = new("--epsilon")
    {
        HelpName = "E",
        Description = "Also report the degeneracies of a solid: features within this distance that are not incident.",
        CustomParser = Values.Magnitude,
    };

    private readonly FillOption fill = new("Measure the area");
    private readonly CodeOptions codes;
    private readonly Option<bool> all = new("--all") { Description = "List every file and every place, instead of the first few." };
    private readonly Option<string> html = new("--html") { HelpName = "PAGE.html", Description = "Also write a page that shows where the defects are." };

    public CheckCommand()
        : base(
            "check",
            "Say whether shapes are valid, and where their defects are.",
            "check part.stl",
            "check part.obj --no-weld --json",
            "check part.off --epsilon 1e-9",
            "check parcels.geojson --html defects.html",
            "check models --ignore degenerate-face,duplicate-face")
    {
        foreach (Option option in (Option[])[noWeld, epsilon, fill, all, html]) Add(option);
        Add(paths);
        codes = new(this);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        string[] named = arguments.GetRequiredValue(paths);
        HashSet<string>? ignored = codes.Ignored(arguments);
        if (arguments.GetValue(epsilon) is null) codes.RequireOtherThan(arguments, DegeneracyCheck.InherentCodes, epsilon);
        DefectPage? page = arguments.GetValue(html) is { } pagePath ? new(pagePath) : null;
        bool listsAll = arguments.GetValue(all);
        bool isOne = named is [var only] && !Directory.Exists(only);

        // For people, the answer on many files has one place for each.
        int places = listsAll && (isOne || context.Json) ? int.MaxValue : Tally.MostPlaces;
        return isOne ? One(named[0]) : Many(context.Stage("Looking for files", () => new FileSearch(named, context.Cancellation)));

        ExitCode One(string path)
        {
            ShapeFile shape = ShapeFiles.Read(context, path, tellsUnit: false);
            ShapeFiles.ArePlanar([shape], arguments, solidOnly: [noWeld, epsilon], planarOnly: [fill]);
            codes.CheckApplies(arguments, shape);
            CheckedFile file = Check(shape);
            page?.Write(file.Headline, passes: file.Findings.Length == 0);
            if (context.Json)
            {
                context.PrintJson(writer =>
                {
                    writer.WriteStartObject();
                    file.WriteFields(writer);
                    writer.WriteEndObject();
                });
            }
            else
            {
                file.Print(listsAll);
            }

            return file.Findings.Length == 0 ? ExitCode.NothingToReport : ExitCode.Finding;
        }

        ExitCode Many(FileSearch search)
        {
            Survey survey = new(search.Skipped);
            foreach (var (path, error) in search.Unlisted) Unread(path, error);
            int at = 0;
            context.Stages(() => $"Checking {at + 1} of {search.Files.Count}: {search.Files.ElementAtOrDefault(at)}", () =>
            {
                foreach (var (index, path) in search.Files.Index())
                {
                    at = index;
                    try
                    {
                        survey.Add(path, Check(ShapeFiles.Read(context, path, tellsUnit: false)));
                    }
                    catch (InvalidInputException error)
                    {
                        Unread(path, error.Message);
                    }
                    catch (Exception error) when (error.GetBaseException() is OutOfMemoryException)
                    {
                        Unread(path, $"{path}: {ReadLimits.NoMemory("to check this file")}");
                    }
                }
            });
            page?.Write(survey.Conclusion, passes: survey.ExitCode == ExitCode.NothingToReport);
            survey.Answer(context, listsAll);
            return survey.ExitCode;

            void Unread(string path, string error)
            {
                survey.AddUnread(path, error);
                page?.AddUnread(error);
            }
        }

        CheckedFile Check(ShapeFile shape)
        {
            Examination found = Tally.Keeping(Math.Max(places, page is null ? 0 : DefectPage.MostPlaces), () => shape.Planar is { } planar
                ? PlanarChecking.Run(context, planar, arguments.GetValue(fill))
                : Examine(shape, weld: !arguments.GetValue(noWeld)));
            CheckedFile file = new(shape.Path, found, ignored, places);
            if (page is not null && file.Findings.Length > 0) context.Stage("Drawing", () => page.Add(shape, file.Findings));
            return file;
        }

        Examination Examine(ShapeFile shape, bool weld)
        {
            Examination plain = SolidChecking.Run(context, shape.Solid!, shape.Unit, weld);
            return arguments.GetValue(epsilon) is { } distance ? DegeneracyChecking.AddedTo(plain, context, shape, distance, weld, places) : plain;
        }
    }
}
