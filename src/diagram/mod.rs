//! Geometry, layout, and the scene that the canvas and the exports draw.
