using System.Security.Cryptography;
using System.Text.Json;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Problems;

/// <summary>An operation and its operands: what an engine is asked.</summary>
/// <param name="Operation">The protocol's name, such as <c>solid.union</c>.</param>
internal abstract record Problem(string Operation)
{
    /// <summary>The largest absolute coordinate in the operands, which scales a relative tolerance.</summary>
    public abstract double LargestCoordinate { get; }

    /// <summary>Reads the fields <c>operation</c> and <c>operands</c> of a request or a case file.</summary>
    public static Problem Read(JsonElement json)
    {
        string operation = json.Text("operation");
        var kind = ProblemKind.Of(operation) ?? throw new InvalidInputException($"the operation \"{operation}\" is unknown");
        return kind.Read(operation, [.. json.Items("operands")]);
    }

    /// <summary>Writes the fields that <see cref="Read"/> reads. The operands stay on one line even in an indented file.</summary>
    public void WriteFields(Utf8JsonWriter writer)
    {
        writer.WriteString("operation", Operation);
        writer.WriteCompact("operands", WriteOperands);
    }

    /// <summary>A hash of the content, and the content's length in bytes. Baselines store the hash, so it must never change.</summary>
    public (string Hash, int Size) Fingerprint()
    {
        byte[] content = JsonText.CompactObject(WriteFields);
        return (Convert.ToHexStringLower(SHA256.HashData(content), 0, 8), content.Length);
    }

    /// <summary>Why it would be unfair to put these operands to an engine of this precision, or null.</summary>
    public abstract string? DefectIn(Precision precision);

    /// <summary>Confirms the truth by a second exact method, where the problem has one, and throws if they disagree.</summary>
    public virtual void ConfirmTruth(CancellationToken cancellation)
    {
    }

    /// <summary>Throws <see cref="InvalidInputException"/> when the value is not even of the right form.</summary>
    public abstract Answer ReadAnswer(JsonElement result);

    /// <summary>Writes the array of operands.</summary>
    protected abstract void WriteOperands(Utf8JsonWriter writer);
}

/// <summary>An engine's result for one problem.</summary>
internal abstract class Answer
{
    public abstract void Write(Utf8JsonWriter writer);

    /// <summary>Compares with the exact reference. Thread-safe.</summary>
    public abstract Assessment Judge(double tolerance, Promises promised, CancellationToken cancellation);
}

/// <summary>A verdict and its evidence, in a form that fits every kind of problem.</summary>
/// <param name="Verdict">The verdict.</param>
/// <param name="Causes">Stable words that tell failures of one verdict apart: the witness's kind, each broken promise, the manner of a crash.</param>
internal sealed record Assessment(Verdict Verdict, IReadOnlyList<string> Causes)
{
    public bool IsFinding => Verdict is not (Verdict.Exact or Verdict.Pass);

    /// <summary>A sentence for a person. It may quote the engine, so it is no part of any id.</summary>
    public string? Message { get; init; }

    /// <summary>The proof of a wrong verdict, as a case file holds it.</summary>
    public JsonElement? Witness { get; init; }

    /// <summary>The defects that break a promise.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>The properties that were looked for, promised or not.</summary>
    public Promises Examined { get; init; }

    /// <summary>Those of them that held.</summary>
    public Promises Held { get; init; }

    /// <summary>A wrong verdict whose confirmed witness has this kind and these further fields.</summary>
    public static Assessment Wrong(string kind, string message, Action<Utf8JsonWriter> writeFields) => new(Verdict.Wrong, [kind])
    {
        Message = message,
        Witness = JsonText.Parse(JsonText.CompactObject(writer =>
        {
            writer.WriteString("kind", kind);
            writeFields(writer);
        })),
    };
}
