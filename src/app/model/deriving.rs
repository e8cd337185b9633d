//! How a grammar's derivations are shown.

use std::rc::Rc;

use deltahat::grammar::parsing::Order;

use super::{Model, Playing};

#[derive(Clone)]
pub enum Deriving {
    InOrder(Order),
    ToggleByHand,
}

impl Model {
    pub(super) fn choose_derivation(&mut self, action: Deriving) {
        match action {
            Deriving::InOrder(order) => (self.order, self.is_deriving_by_hand) = (order, false),
            Deriving::ToggleByHand => {
                self.is_deriving_by_hand ^= true;
                self.play(Playing::Stop);
            }
        }
    }

    /// A run takes the stage, in the order that was chosen.
    pub(super) fn renew_derivation(&mut self) {
        let Some(run) = &mut self.run else { return };
        self.is_deriving_by_hand = false;
        if let Some(derived) = run.replay.derived().and_then(|it| it.reordered(self.order)) {
            run.replay = Rc::new(derived);
        }
    }
}
