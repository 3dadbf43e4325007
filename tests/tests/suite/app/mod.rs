//! Background work, windows and images.
