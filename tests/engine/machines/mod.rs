//! Machines with output, and machines that move both ways.
