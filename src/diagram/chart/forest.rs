//! The trees that a chart's links make, whatever those are. O(nodes + links).

/// A link into a node that has its parent already, or that closes a cycle, is not part of it.
pub struct Forest {
    pub roots: Vec<usize>,
    pub children: Vec<Vec<usize>>,
    /// The link from each node's parent.
    pub stems: Vec<Option<usize>>,
    pub depths: Vec<usize>,
    /// Breadth first, one tree after another.
    pub order: Vec<usize>,
}

impl Forest {
    /// `links` are pairs of nodes below `count`. Trees grow from the `first` nodes, and then from
    /// any that those do not reach.
    pub fn new(count: usize, links: &[(usize, usize)], first: impl Iterator<Item = usize>) -> Self {
        let mut leaving = vec![Vec::new(); count];
        for (link, &(from, to)) in links.iter().enumerate() {
            leaving[from].push((link, to));
        }
        let (mut roots, mut order, mut is_reached) = (Vec::new(), Vec::new(), vec![false; count]);
        let (mut children, mut stems) = (vec![Vec::new(); count], vec![None; count]);
        let mut depths = vec![0; count];
        for root in first.chain(0..count) {
            if std::mem::replace(&mut is_reached[root], true) {
                continue;
            }
            let mut next = order.len();
            roots.push(root);
            order.push(root);
            while let Some(&parent) = order.get(next) {
                for &(link, child) in &leaving[parent] {
                    if !std::mem::replace(&mut is_reached[child], true) {
                        (stems[child], depths[child]) = (Some(link), depths[parent] + 1);
                        children[parent].push(child);
                        order.push(child);
                    }
                }
                next += 1;
            }
        }
        Self { roots, children, stems, depths, order }
    }

    /// Grown from the nodes that no link enters.
    pub fn from_sources(count: usize, links: &[(usize, usize)]) -> Self {
        let mut is_source = vec![true; count];
        links.iter().for_each(|&(_, to)| is_source[to] = false);
        Self::new(count, links, (0..count).filter(|&node| is_source[node]))
    }
}
