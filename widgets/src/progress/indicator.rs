//! The one node behind every indicator.

use std::marker::PhantomData;

use sprezza_toolkit::kurbo::{BezPath, Size};
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::reactive::Bind;
use sprezza_toolkit::style::{Prop, Style, props};
use sprezza_toolkit::{
    AccessCx, AccessRole, Available, Cx, Element, MeasureCx, PaintCx, Styled, Widget, accesskit,
};

use super::look;

/// What differs between a bar, a ring and a loading indicator.
pub(crate) trait Form: 'static {
    /// How it sits in its parent.
    fn layout() -> Style;

    /// What it adds while it is indeterminate.
    fn busy() -> Style;

    fn measure(cx: &Cx<'_>, width: Available) -> Size;

    /// `path` is room to trace in, kept so that a frame allocates nothing.
    fn paint(cx: &Cx<'_>, canvas: &mut Canvas<'_>, path: &mut BezPath);
}

/// A property that means nothing outside 0 to 1, where a spring may take it.
pub(crate) fn share(cx: &Cx<'_>, prop: Prop<f64>) -> f64 {
    cx.get(prop).clamp(0.0, 1.0)
}

/// The space between the indicator and the track. With no gap it is negative, so that the track runs
/// on under the indicator and their round ends leave no notch.
pub(super) fn gap(cx: &Cx<'_>, thickness: f64) -> f64 {
    let gap = cx.get(props::GAP_X).max(0.0);
    gap - thickness * (1.0 - gap).max(0.0)
}

/// The choices that are more than a property.
pub(crate) struct Settings {
    value: Bind<Option<f64>>,
    pub wavy: Bind<bool>,
}

impl Settings {
    pub(crate) fn new(value: Bind<Option<f64>>) -> Self {
        let safe = |value: f64| if value > 0.0 { value.min(1.0) } else { 0.0 };
        Self { value: value.map(move |value| value.map(safe)), wavy: Bind::default() }
    }

    pub(crate) fn build<F: Form>(self) -> Element {
        let value = self.value.cached();
        let progress = value.clone().map(|value| match value {
            Some(value) => Style::new().set(look::VALUE, value),
            None => F::busy(),
        });
        let wave = Style::new().style(value.clone().map(look::wave));
        Element::new()
            .style(look::base())
            .style(F::layout())
            .style(progress)
            .style(self.wavy.map(move |wavy| if wavy { wave.clone() } else { Style::new() }))
            .attach(Indicator::<F> { value, path: BezPath::new(), form: PhantomData })
    }
}

struct Indicator<F> {
    value: Bind<Option<f64>>,
    path: BezPath,
    form: PhantomData<F>,
}

impl<F: Form> Widget for Indicator<F> {
    fn measure(&mut self, cx: &MeasureCx<'_>, width: Available) -> Size {
        F::measure(cx, width)
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        F::paint(cx, canvas, &mut self.path);
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        node.set_role(AccessRole::ProgressIndicator);
        if let Some(value) = self.value.get() {
            node.set_min_numeric_value(0.0);
            node.set_max_numeric_value(100.0);
            // To two decimals, because 0.29 × 100 is 28.999999999999996.
            node.set_numeric_value((value * 10_000.0).round() / 100.0);
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
