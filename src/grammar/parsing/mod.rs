//! Membership, derivations and parse trees.
