/// Hears the steps of an algorithm. A step is built lazily, so [`Silent`] costs nothing.
pub trait Observer<Step> {
    fn observe(&mut self, step: impl FnOnce() -> Step);
}

/// The observer for when only the result matters.
pub struct Silent;

impl<Step> Observer<Step> for Silent {
    #[inline(always)]
    fn observe(&mut self, _: impl FnOnce() -> Step) {}
}

impl<Step> Observer<Step> for Vec<Step> {
    fn observe(&mut self, step: impl FnOnce() -> Step) {
        self.push(step());
    }
}
