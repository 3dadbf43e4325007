//! The value of every token in one mode.

use std::collections::BTreeMap;

use super::Scale;
use crate::name::{Name, Named};
use crate::value::Value;

#[derive(Debug)]
pub struct Table {
    /// Indexed by scale, then by token.
    built_in: [Vec<Value>; Scale::VALUES.len()],
    pub(crate) custom: BTreeMap<Name, Value>,
}

impl Table {
    pub(crate) fn new(built_in: [Vec<Value>; Scale::VALUES.len()], custom: BTreeMap<Name, Value>) -> Self {
        Self { built_in, custom }
    }

    #[inline]
    pub(crate) fn built_in(&self, scale: Scale, index: usize) -> &Value {
        &self.built_in[scale as usize][index]
    }
}
