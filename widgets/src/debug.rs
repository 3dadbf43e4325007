//! `Debug` for the components, which hold closures and have nothing worth printing.

use crate::*;

sprezza_toolkit::__debug_by_name! {
    AnyButton, AppBar, Autocomplete, Badge, Banner, BarAction, BottomAppBar, BottomSheet, Button,
    ButtonGroup<S>, Card, Carousel, CarouselItem, Checkbox, Chip, CircularProgress, DataTable<T, K>,
    Destination<T>, Dialog, Divider, Fab, FabMenu, IconButton, Ink, LinearProgress, List, ListBox<S>,
    ListDetail<T>, ListItem, LoadingIndicator, Menu, MenuBar, MenuItem, NavigationBar<T>,
    NavigationDrawer<T>, NavigationRail<T>, NavigationStack<S>, Navigator<S>, Panes, PullToRefresh,
    RadioButton<T>, RadioGroup<T>, Scaffold<T>, SearchBar, Segment, SegmentedButton<S>, Select<T>,
    SideSheet, Skeleton, Slider<T>, Snackbar, Snackbars, SplitButton, Surface, Switch, TabItem<T>,
    TableColumn<T>, Tabs<T>, TextField, Toolbar, Tooltip,
}

#[cfg(feature = "pickers")]
sprezza_toolkit::__debug_by_name! { DateField, DatePicker, DateRangePicker, TimePicker, }
