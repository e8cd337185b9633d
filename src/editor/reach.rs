//! How near is near enough. All are distances on the screen, whatever the zoom.

#[derive(Debug, Clone, Copy)]
pub(super) struct Reach {
    /// A press that moves less is a click.
    pub drag: f64,
    /// Beside an arrow.
    pub arrow: f64,
    /// Beyond a state's rim.
    pub state: f64,
    /// Around a handle, or the end of an arrow.
    pub handle: f64,
    /// From a state's rim to its handle.
    pub handle_gap: f64,
}

impl Reach {
    pub const MOUSE: Self =
        Self { drag: 4.0, arrow: 8.0, state: 8.0, handle: 13.0, handle_gap: 18.0 };
    pub const FINGER: Self =
        Self { drag: 10.0, arrow: 14.0, state: 10.0, handle: 22.0, handle_gap: 28.0 };

    /// A drop this near a state's rim is a slip of the hand, and makes no new state.
    pub fn slip(self) -> f64 {
        self.handle_gap + self.handle + Self::MOUSE.handle
    }
}
