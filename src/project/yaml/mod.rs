//! The project file as text: reading it, and changing only what was edited.
