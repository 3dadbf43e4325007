//! Curves, and views in motion.
