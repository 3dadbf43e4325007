//! What screen readers are told, and the audit.

mod announcing;
mod atspi;
mod audit;
mod cost;
mod describing;
mod sweep;
