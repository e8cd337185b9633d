//! Machines within a machine, which its states call by name.

use smol_str::SmolStr;

use super::{Device, Drawn, Graph};
use crate::base::{Error, Result};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Subroutine {
    /// Not empty, and unique in the device.
    pub name: SmolStr,
    pub graph: Graph,
}

impl<'a> Drawn<'a> {
    /// The same machine, with the graph of one of its subroutines in place of its own.
    pub fn inside(self, name: &str) -> Option<Self> {
        let subroutine = self.subroutines.iter().find(|subroutine| subroutine.name == name)?;
        Some(Self { graph: &subroutine.graph, ..self })
    }

    /// The machine itself, which has no name, and then the inside of each subroutine.
    pub fn parts(self) -> impl Iterator<Item = (Option<&'a SmolStr>, Self)> {
        let inside = move |Subroutine { name, graph }: &'a _| (Some(name), Self { graph, ..self });
        [(None, self)].into_iter().chain(self.subroutines.iter().map(inside))
    }

    pub fn check_subroutine_name(self, name: &str) -> Result<()> {
        match name.trim() {
            "" => Err(Error::invalid("A subroutine needs a name.")),
            name if self.inside(name).is_some() => {
                Err(Error::invalid(format!("Another subroutine is called {name}.")))
            }
            _ => Ok(()),
        }
    }
}

impl Device {
    pub fn graphs_mut(&mut self) -> impl Iterator<Item = &mut Graph> {
        let inner = self.subroutines.iter_mut().map(|subroutine| &mut subroutine.graph);
        [&mut self.graph].into_iter().chain(inner)
    }

    /// Gives the name that it got: `wanted`, with a number if that is taken.
    pub fn add_subroutine(&mut self, wanted: &str, mut graph: Graph) -> SmolStr {
        let name = self.free_subroutine_name(wanted, |_| true);
        self.kind.conform(&mut graph);
        self.subroutines.push(Subroutine { name: name.clone(), graph });
        name
    }

    /// Copies in subroutines that `caller` needs. Where one's name is taken by a different machine,
    /// it gets another, and the calls follow.
    pub fn adopt(&mut self, caller: &mut Graph, mut subroutines: Vec<Subroutine>) {
        // One that calls others is the same only if they are.
        let are_all_here = subroutines.iter().all(|other| self.subroutines.contains(other));
        let is_leaf = |graph: &Graph| graph.states.iter().all(|state| state.call.is_none());
        subroutines.retain(|other| {
            !(are_all_here || is_leaf(&other.graph) && self.subroutines.contains(other))
        });
        for index in 0..subroutines.len() {
            let old = subroutines[index].name.clone();
            let is_free = |name: &str| name == old || subroutines.iter().all(|s| s.name != name);
            let new = self.free_subroutine_name(&old, is_free);
            let graphs = subroutines.iter_mut().map(|subroutine| &mut subroutine.graph);
            redirect(graphs.chain([&mut *caller]), &old, Some(&new));
            subroutines[index].name = new;
        }
        self.subroutines.extend(subroutines);
    }

    pub fn rename_subroutine(&mut self, old: &str, new: &str) -> Result<()> {
        let new = SmolStr::from(new.trim());
        if new != old {
            self.drawn().check_subroutine_name(&new)?;
            let named = self.subroutines.iter_mut().filter(|subroutine| subroutine.name == old);
            named.for_each(|subroutine| subroutine.name = new.clone());
            redirect(self.graphs_mut(), old, Some(&new));
        }
        Ok(())
    }

    /// The states that called it become plain ones.
    pub fn delete_subroutine(&mut self, name: &str) {
        self.subroutines.retain(|subroutine| subroutine.name != name);
        redirect(self.graphs_mut(), name, None);
    }

    fn free_subroutine_name(&self, wanted: &str, is_free: impl Fn(&str) -> bool) -> SmolStr {
        let wanted = Some(wanted.trim()).filter(|name| !name.is_empty()).unwrap_or("sub");
        let mut names = [wanted.into()].into_iter().chain((2..).map(|n| format!("{wanted}{n}")));
        let free = names.find(|name| self.drawn().inside(name).is_none() && is_free(name));
        free.unwrap_or_default().into()
    }
}

fn redirect<'a>(graphs: impl Iterator<Item = &'a mut Graph>, old: &str, new: Option<&SmolStr>) {
    let states = graphs.flat_map(|graph| &mut graph.states);
    states.filter(|state| state.call.as_deref() == Some(old)).for_each(|s| s.call = new.cloned());
}
