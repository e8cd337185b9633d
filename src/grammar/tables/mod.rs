//! Deterministic parsers: LL(1) and SLR(1).
