using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Fuzzing;
using RobustGeom.Validation.Grouping;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Shrinking;

/// <summary>Keeps a shrinking case from sliding into another fault.</summary>
internal sealed class Likeness(Outcome original)
{
    private readonly string symptom = Signature.Symptom(original);

    // Rounding makes contacts. Where the engine says nothing, a new contact could set off another fault unnoticed.
    private readonly Closeness closest = Signature.IsMute(original) ? Signature.ClosenessOf(Contacts.Of(original.Problem!)) : Closeness.Contact;

    public bool Allows(Problem candidate) => closest == Closeness.Contact || Signature.ClosenessOf(Contacts.Of(candidate)) <= closest;

    public bool Matches(Outcome outcome) => outcome.Assessment?.Verdict == original.Assessment!.Verdict && Signature.Symptom(outcome) == symptom;
}
