namespace RobustGeom.Formats.Gltf;

/// <summary>An accessor's <c>componentType</c>.</summary>
internal enum ComponentType { Int8 = 5120, UInt8, Int16, UInt16, UInt32 = 5125, Float32 }

/// <summary>A primitive's <c>mode</c>.</summary>
internal enum PrimitiveMode { Points, Lines, LineLoop, LineStrip, Triangles, TriangleStrip, TriangleFan }

/// <summary>A buffer view's <c>target</c>.</summary>
internal enum BufferTarget { Vertices = 34962, Indices }
