//! Pushdown automata, and machines with several stacks or counters.
