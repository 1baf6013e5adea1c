namespace RobustGeom.Validation.Checking;

/// <summary>What a rounded result may not have.</summary>
internal static class RoundingDamage
{
    /// <summary>Every defect but non-manifold contact, which an exact result may rightly have.</summary>
    public static Finding[] In(SolidReport report) => [.. report.Findings.Where(finding => finding.Code is not ("non-manifold-edge" or "non-manifold-vertex"))];
}
