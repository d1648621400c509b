//! Black-box tests, in one binary so that it is linked once.

mod folder;
mod import;
mod life;
