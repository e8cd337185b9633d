use crate::base::{Budget, Error, Result, grouped};

/// Counts the steps of a search against [`Budget::max_steps`].
pub struct Meter<'a> {
    budget: &'a Budget<'a>,
    spent: u64,
}

impl<'a> Meter<'a> {
    pub fn new(budget: &'a Budget<'a>) -> Self {
        Self { budget, spent: 0 }
    }

    #[inline]
    pub fn spend(&mut self, steps: usize) -> Result<()> {
        const STEPS_BETWEEN_REPORTS: u64 = 1 << 22;
        let before = self.spent;
        self.spent += steps as u64;
        if self.spent > self.budget.max_steps {
            let most = grouped(self.budget.max_steps as usize);
            return Err(Error::limit(format!("This needs more than the limit of {most} steps.")));
        }
        if before / STEPS_BETWEEN_REPORTS != self.spent / STEPS_BETWEEN_REPORTS
            && let Some(report) = self.budget.progress
        {
            report(self.spent as usize);
        }
        Ok(())
    }
}
