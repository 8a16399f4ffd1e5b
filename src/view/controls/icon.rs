//! The icons, as SVG path data on a 16 px grid.

#[derive(Clone, Copy, PartialEq)]
pub struct Icon(pub &'static str);

impl Icon {
    pub const LEFT: Self = Self("M10 3 5 8l5 5");
    pub const RIGHT: Self = Self("m6 3 5 5-5 5");
    pub const FIRST: Self = Self("M12 3 7 8l5 5M4 3v10");
    pub const LAST: Self = Self("m4 3 5 5-5 5M12 3v10");
    pub const PLUS: Self = Self("M3 8h10M8 3v10");
    pub const MINUS: Self = Self("M3 8h10");
    pub const CLOSE: Self = Self("m3 3 10 10m0-10L3 13");
    pub const ENLARGE: Self = Self("M9 2h5v5m0-5L9.5 6.5M7 14H2V9m0 5 4.5-4.5");
    pub const COPY: Self = Self("M6 6h8v8H6zM3 10H2V2h8v1");
    pub const ARROW_UP: Self = Self("M8 15V1M3 6l5-5 5 5");
    pub const ARROW_RIGHT: Self = Self("M1 8h14M10 3l5 5-5 5");
    pub const ARROW_DOWN: Self = Self("M8 1v14M3 10l5 5 5-5");
    pub const ARROW_LEFT: Self = Self("M15 8H1M6 3 1 8l5 5");
}
