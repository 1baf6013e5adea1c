namespace RobustGeom.Formats;

/// <summary>The file formats for solids.</summary>
internal enum MeshFormat { Off, Obj, Stl, Ply, ThreeMf, Gltf, Glb }
