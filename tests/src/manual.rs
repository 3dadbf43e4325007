//! The pages whose Rust blocks are compiled and run as doctests.

macro_rules! pages {
    ($($name:ident $path:literal)*) => {
        /// Their paths, from the top of the workspace.
        pub const COMPILED: &[&str] = &[$($path),*];

        $(
            #[cfg(doctest)]
            #[doc = include_str!(concat!("../../", $path))]
            mod $name {}
        )*
    };
}

pages! {
    readme "README.md"
    crate_readme "widgets/README.md"
    accessibility "docs/accessibility.md"
    apps "docs/apps.md"
    components "docs/components.md"
    actions "docs/components/actions.md"
    bars "docs/components/bars.md"
    containers "docs/components/containers.md"
    data_table "docs/components/data-table.md"
    feedback "docs/components/feedback.md"
    navigation "docs/components/navigation.md"
    overlays "docs/components/overlays.md"
    pickers "docs/components/pickers.md"
    selection "docs/components/selection.md"
    sheets "docs/components/sheets.md"
    custom_widgets "docs/custom-widgets.md"
    from_react_native "docs/from-react-native.md"
    gestures "docs/gestures.md"
    getting_started "docs/getting-started.md"
    icons "docs/icons.md"
    input "docs/input.md"
    inspector "docs/inspector.md"
    layout "docs/layout.md"
    motion "docs/motion.md"
    platforms "docs/platforms.md"
    scrolling "docs/scrolling.md"
    state "docs/state.md"
    styling "docs/styling.md"
    testing "docs/testing.md"
    text "docs/text.md"
    vector "docs/vector.md"
}
