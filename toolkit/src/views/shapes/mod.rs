//! Vector shapes.

mod blend;
mod contour;
mod drawing;
mod figure;
mod form;
mod material;
mod morph;
mod pairing;
mod path;
mod ruler;
mod split;
mod stroke;

pub use blend::PathMorph;
pub use drawing::Drawing;
pub use figure::Figure;
pub use material::MaterialShape;
pub use path::VectorPath;
